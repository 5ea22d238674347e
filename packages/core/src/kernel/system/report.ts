import { physicalAddress, splitAddress, tableIndices, type AddressLayout } from '../../hardware/address.ts';
import { NONE } from '../../hardware/frames.ts';
import type { Bit } from '../../policies/replacement/reason.ts';
import type { Kernel } from './kernel.ts';
import type { Machine } from './machine.ts';
import type { ProcessState, SystemFrame, SystemState, SystemTotals, TranslatedAddress } from './step.ts';

export function describeState(kernel: Kernel): SystemState {
  const { machine } = kernel;
  const { free, modified } = kernel.pool.buffer;
  return {
    frames: Array.from(machine.frames.page, (page, frame) =>
      page === NONE ? null : describeFrame(kernel, frame),
    ),
    freeList: [...free.values()].map(({ frame, page }) => machine.describe(frame, page)),
    modifiedList: [...modified.values()].map(({ frame, page }) => machine.describe(frame, page)),
    tlb: machine.mmu.tlb.slots.map((entry) => {
      if (!entry) return null;
      const process = machine.processes[entry.process];
      const page = process.numbered ? String(entry.page) : machine.describe(entry.frame).page;
      return { process: process.name, page, frame: entry.frame };
    }),
    processes: describeProcesses(machine),
  };
}

function describeFrame({ machine, sets }: Kernel, frame: number): SystemFrame {
  const { frames } = machine;
  const { process, page } = machine.describe(frame);
  return {
    process,
    page,
    use: frames.use[frame] as Bit,
    modified: frames.modified[frame] as Bit,
    locked: frames.locked[frame] === 1,
    loadedAt: frames.loadedAt[frame],
    lastUsedAt: frames.lastUsedAt[frame],
    counter: sets.replacers[frames.scope[frame]].counter?.(frame) ?? null,
    prefetched: sets.prefetched[frame] === 1,
  };
}

export function describeProcesses({ processes, settings }: Machine): ProcessState[] {
  return processes.map(({ name, status, time, residentPages, allocation, workingSet }) => ({
    name,
    status,
    time,
    residentPages,
    allocation: settings.scope === 'local' ? allocation : null,
    workingSet: workingSet.size,
  }));
}

export function describeAddress(address: bigint, frame: number, layout: AddressLayout): TranslatedAddress {
  const { page, offset } = splitAddress(address, layout);
  return {
    virtual: String(address),
    indices: tableIndices(page, layout).map(String),
    offset: String(offset),
    physical: String(physicalAddress(frame, offset, layout)),
  };
}

export function describeTotals({ machine, workNs, waitNs }: Kernel): SystemTotals {
  const { counts, disk, mmu, ns, processes } = machine;
  return {
    references: counts.references,
    faults: counts.softFaults + disk.reads,
    softFaults: counts.softFaults,
    diskReads: disk.reads,
    pagesRead: disk.pagesRead,
    diskWrites: disk.writes,
    writeBacks: disk.pagesWritten,
    prefetchedUsed: counts.prefetchedUsed,
    prefetchedWasted: counts.prefetched - counts.prefetchedUsed,
    tlbHits: counts.tlbHits,
    tlbLookups: counts.tlbLookups,
    memoryAccesses: counts.memoryAccesses,
    suspensions: processes.reduce((sum, { suspensions }) => sum + suspensions, 0),
    elapsedNs: ns,
    accessTimeNs: (workNs + waitNs) / counts.references,
    processorUse: ns === 0 ? 0 : workNs / ns,
    diskUse: disk.use(ns),
    processes: processes.map(({ index, name, time, faults, suspensions, pageTime }) => ({
      name,
      references: time,
      faults,
      suspensions,
      meanResidentPages: time === 0 ? 0 : pageTime / time,
      tableEntries: String(mmu.tables[index].entries),
    })),
  };
}
