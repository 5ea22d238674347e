import type { RunningServer } from '../server.ts';

const REQUEST_GRACE_MS = 3000;
const GRACE_MS = 9000;

/** On a signal, finishes the work in hand and closes the database. The process then ends by itself. */
export function closeOnSignal({ app, close, context: { log } }: RunningServer): void {
  let closing = false;

  function shutDown(signal: NodeJS.Signals): void {
    // One Ctrl+C can arrive twice: from the terminal, and again from npm or the launcher.
    if (closing) return;
    closing = true;
    log.info({ signal }, 'shutting down');
    // A browser keeps its connection open after the reply, and would hold the server up.
    setInterval(() => app.server.closeIdleConnections(), 50).unref();
    setTimeout(() => app.server.closeAllConnections(), REQUEST_GRACE_MS).unref();
    setTimeout(() => {
      log.error('work was still in hand when the time to shut down ran out');
      process.exit(1);
    }, GRACE_MS).unref();
    close().catch((error: unknown) => {
      log.error({ err: error }, 'could not shut down cleanly');
      process.exit(1);
    });
  }

  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, shutDown);
}
