// Runs every part, or those named: pnpm bench:engine speed parsing
import { availableParallelism, cpus } from 'node:os';
import { benchParsing, benchStreaming } from './parsing.ts';
import { benchGrowth, benchSpeed } from './policies.ts';

// Streaming comes first, because it measures the memory of the whole process.
const PARTS = { streaming: benchStreaming, parsing: benchParsing, growth: benchGrowth, speed: benchSpeed };

const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !Object.hasOwn(PARTS, name));
if (unknown)
  throw new Error(`There is no part "${unknown}". The parts are ${Object.keys(PARTS).join(', ')}.`);

console.log(`Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0].model}\n`);
for (const [name, bench] of Object.entries(PARTS))
  if (wanted.length === 0 || wanted.includes(name)) await bench();
