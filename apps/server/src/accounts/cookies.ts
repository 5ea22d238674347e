import type { FastifyReply, FastifyRequest } from 'fastify';
import type { IncomingHttpHeaders } from 'node:http';
import type { ServerConfig } from '../config.ts';

/** All that better-auth needs of a request. */
export function cookieHeaders({ cookie }: IncomingHttpHeaders): Headers {
  return new Headers(cookie ? { cookie } : {});
}

/** The scheme that the browser used, which a proxy in front may hide. */
function isSecure({ protocol, headers, host }: FastifyRequest, { publicUrl }: ServerConfig): boolean {
  if (headers.origin) return headers.origin.startsWith('https:');
  if (protocol === 'https' || headers['x-forwarded-proto'] === 'https') return true;
  return publicUrl?.startsWith('https:') === true && new URL(publicUrl).host === host;
}

/** A browser drops a Secure cookie that comes over plain HTTP, so the flag follows each request. */
export function sendCookies(reply: FastifyReply, config: ServerConfig, cookies: string[]): void {
  const flag = isSecure(reply.request, config) ? '; Secure' : '';
  for (const cookie of cookies) reply.header('set-cookie', cookie + flag);
}
