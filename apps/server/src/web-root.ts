import { fileURLToPath } from 'node:url';

/** The built client. `src/` and the bundle in `dist/` lie equally deep, so one path serves both. */
export const WEB_ROOT = fileURLToPath(new URL('../../web/build', import.meta.url));
