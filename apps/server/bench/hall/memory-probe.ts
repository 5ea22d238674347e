// Loaded into the server before its own code. On SIGUSR2 it collects garbage and prints what is left.
process.on('SIGUSR2', () => {
  globalThis.gc?.();
  const { heapUsed, external, rss } = process.memoryUsage();
  const megabytes = (bytes: number): number => Math.round(bytes / 1e5) / 10;
  const peak = process.resourceUsage().maxRSS * 1024;
  console.log(
    `memory ${JSON.stringify({ liveMb: megabytes(heapUsed + external), residentMb: megabytes(rss), peakMb: megabytes(peak) })}`,
  );
});
