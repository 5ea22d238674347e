import type { IncomingMessage, Server } from 'node:http';

/**
 * Takes the sub-path off each request before Fastify or Socket.IO sees it, so no route knows of it
 * and a proxy may pass the path on or strip it. Call it after Socket.IO has attached.
 */
export function stripBasePath(server: Server, basePath: string): void {
  if (!basePath) return;
  const strip = (request: IncomingMessage): void => {
    if (!request.url?.startsWith(basePath)) return;
    const rest = request.url.slice(basePath.length);
    if (rest.startsWith('/')) request.url = rest;
    else if (rest === '' || rest.startsWith('?')) request.url = `/${rest}`;
  };
  server.prependListener('request', strip).prependListener('upgrade', strip);
}

/** The client's one page, rewritten to load from the sub-path and to move there if opened outside it. */
export function rebasePage(html: string, basePath: string): string {
  if (!basePath) return html;
  const base = JSON.stringify(basePath);
  const moveInside = `if (!(location.pathname + '/').startsWith(${base} + '/')) location.replace(${base} + location.pathname + location.search + location.hash);`;
  return html
    .replace(/(href="|src="|import\(")\/(?!\/)/g, `$1${basePath}/`)
    .replace('base: ""', `base: ${base}`)
    .replace('</head>', `<script>${moveInside}</script></head>`);
}
