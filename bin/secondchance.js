#!/usr/bin/env node
await import('../apps/server/dist/main.js');
