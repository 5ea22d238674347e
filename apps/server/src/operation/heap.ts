import { setFlagsFromString } from 'node:v8';

/**
 * V8 sizes its heap by the machine's memory. On a large machine, the garbage of an arriving hall
 * then takes several times the room that the hall itself needs. Call this once the server has loaded.
 */
export function keepHeapSmall(): void {
  setFlagsFromString('--semi-space-growth-factor=1');
  setFlagsFromString('--heap-growing-percent=30');
}
