import type { KernelEvent, LoggedReference, Outcome, PageInFrame, SystemTotals } from './step.ts';

export const OUTCOME_LABELS: Record<Outcome, string> = {
  'tlb-hit': 'TLB hit',
  'table-hit': 'table hit',
  'soft-fault': 'soft fault',
  'hard-fault': 'hard fault',
};

/** Always in nanoseconds, so that times can be compared down a column and checked against a sum. */
export function formatDuration(ns: number): string {
  return `${ns.toLocaleString('en', { maximumFractionDigits: 2 })} ns`;
}

export function formatShare(fraction: number): string {
  return `${(100 * fraction).toFixed(1)}%`;
}

/** `3`, or `B3` where several processes have a page 3. */
export function pageLabel({ process, page }: Omit<PageInFrame, 'frame'>, several: boolean): string {
  if (!several) return page;
  return /\D$/.test(process) && /^\d/.test(page) ? process + page : `${process}:${page}`;
}

export function describeEvent(event: KernelEvent, several: boolean): string {
  const label = (page: PageInFrame): string => `page ${pageLabel(page, several)}`;
  switch (event.kind) {
    case 'evict':
      return `The victim is ${label(event.page)}.`;
    case 'release':
      return `The resident set gives up ${label(event.page)}.`;
    case 'overwrite':
      return `The head of the free list, ${label(event.page)}, is overwritten.`;
    case 'prefetch':
      return `Prepaging adds ${label(event.page)}.`;
    case 'write':
      return `One disk write saves ${new Intl.ListFormat('en').format(event.pages.map(label))}.`;
    case 'allocate':
      return `The allocation of ${event.process} becomes ${event.frames}.`;
    case 'admit':
      return `${event.process} enters memory.`;
    case 'suspend':
      return `${event.process} is suspended.`;
    case 'resume':
      return `${event.process} resumes.`;
    case 'exit':
      return `${event.process} has ended, and its frames are free.`;
  }
}

/** One row a reference, header first. `formatAddress` is used only where a process gave addresses. */
export function referenceTable(
  { steps, totals }: { steps: LoggedReference[]; totals: SystemTotals },
  formatAddress: (address: bigint) => string = String,
): (string | number)[][] {
  const several = totals.processes.length > 1;
  const translated = steps.some(({ address }) => address !== null);
  const header = translated
    ? ['Virtual', 'Page', 'Offset', 'Outcome', 'Frame', 'Physical']
    : ['Page', 'Outcome', 'Frame'];
  const rows = steps.map((step) => {
    const { address, frame } = step;
    const page = pageLabel(step, several) + (step.write ? ' (write)' : '');
    const outcome = OUTCOME_LABELS[step.outcome];
    const [virtual, offset, physical] = [address?.virtual, address?.offset, address?.physical].map(
      (digits) => (digits === undefined ? '' : formatAddress(BigInt(digits))),
    );
    const victims = step.events.flatMap((event) =>
      event.kind === 'evict' ? pageLabel(event.page, several) : [],
    );
    const cells = translated ? [virtual, page, offset, outcome, frame, physical] : [page, outcome, frame];
    return [step.index + 1, ...cells, victims.join(' '), formatDuration(step.ns)];
  });
  return [['Step', ...header, 'Victim', 'Time'], ...rows];
}

export const TOTAL_LABELS = {
  references: 'References',
  faults: 'Faults',
  softFaults: 'Soft faults',
  diskReads: 'Disk reads',
  pagesRead: 'Pages read',
  prefetchedUsed: 'Read ahead and used',
  prefetchedWasted: 'Read ahead and wasted',
  diskWrites: 'Disk writes',
  writeBacks: 'Pages written',
  tlbLookups: 'TLB lookups',
  tlbHits: 'TLB hits',
  memoryAccesses: 'Memory accesses',
  suspensions: 'Suspensions',
  accessTimeNs: 'Effective access time',
  elapsedNs: 'Elapsed time',
  processorUse: 'Processor use',
  diskUse: 'Disk use',
} satisfies Record<Exclude<keyof SystemTotals, 'processes'>, string>;

export type TotalName = keyof typeof TOTAL_LABELS;

/** One row for each named total, with its value in each run. */
export function totalsRows(
  names: readonly TotalName[],
  runs: readonly SystemTotals[],
): (string | number)[][] {
  return names.map((name) => [
    TOTAL_LABELS[name],
    ...runs.map(({ [name]: value }) => {
      if (name.endsWith('Ns')) return formatDuration(value);
      return name.endsWith('Use') ? formatShare(value) : value;
    }),
  ]);
}

/** One row a process, header first. */
export function processTable({ processes }: SystemTotals): (string | number)[][] {
  return [
    ['Process', 'References', 'Faults', 'Mean resident set', 'Suspensions'],
    ...processes.map(({ name, references, faults, meanResidentPages, suspensions }) => [
      name,
      references,
      faults,
      meanResidentPages.toFixed(1),
      suspensions,
    ]),
  ];
}
