// The baseline: Socket.IO alone. It broadcasts what it is handed, acknowledges answers and stores nothing.
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Server } from 'socket.io';

const http = createServer();
const io = new Server(http, { serveClient: false });

io.on('connection', (socket) => {
  const { sessionId } = socket.handshake.auth;
  void socket.join(sessionId);
  socket.on('command', (room: unknown) => io.to(sessionId).emit('room', room));
  socket.on('answer', (_answer: unknown, ack: (result: unknown) => void) => ack({ ok: true }));
});

http.listen({ port: 0, host: '127.0.0.1', backlog: 4096 }, () => {
  process.send?.((http.address() as AddressInfo).port);
});
process.on('disconnect', () => process.exit());
