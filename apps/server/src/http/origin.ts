import type { IncomingHttpHeaders } from 'node:http';
import type { ServerConfig } from '../config.ts';

/** False where another site's page made the browser send this. Scripts send no origin, and pass. */
export function isOwnOrigin({ origin, host }: IncomingHttpHeaders, { publicUrl }: ServerConfig): boolean {
  if (origin === undefined) return true;
  if (!URL.canParse(origin)) return false;
  return new URL(origin).host === host || (publicUrl !== undefined && new URL(publicUrl).origin === origin);
}
