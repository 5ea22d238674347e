import type { FastifyRequest } from 'fastify';
import type { ServerConfig } from '../config.ts';
import { isLoopback, reachableUrls } from './addresses.ts';

/** The server's address for a link that someone else will open: never localhost, where there is a choice. */
export function sharedUrlOf(request: FastifyRequest, config: ServerConfig): string {
  if (config.publicUrl) return config.publicUrl;
  const used = request.headers.origin ?? `${request.protocol}://${request.host}`;
  if (!isLoopback(request.hostname)) return used;
  return reachableUrls(config, request.socket.localPort ?? config.port)[0] ?? used;
}
