import { framesToPreclean } from '../../policies/cleaning.ts';
import { startTime } from '../initial-memory.ts';
import { Allocator, divideMemory } from './allocator.ts';
import { FaultHandler } from './fault-handler.ts';
import { FramePool } from './frame-pool.ts';
import { Machine } from './machine.ts';
import { ownerOf, preloadSystem } from './preload.ts';
import type { Process } from './process.ts';
import { ResidentSets } from './resident-sets.ts';
import { parseSystemScenario, type SystemScenario } from './scenario.ts';
import { Scheduler } from './scheduler.ts';
import type { KernelEvent, Outcome } from './step.ts';

export interface Access {
  outcome: Outcome;
  frame: number;
  tableReads: number;
  /** The processor's time for lookups and memory accesses. */
  workNs: number;
  /** The time lost to a fault. */
  waitNs: number;
}

/** Runs the processes of a scenario to their end. */
export class Kernel {
  readonly machine: Machine;
  readonly pool: FramePool;
  readonly sets: ResidentSets;
  workNs = 0;
  waitNs = 0;
  readonly #allocator: Allocator;
  readonly #faults: FaultHandler;
  readonly #scheduler: Scheduler;
  /** By frame, counted over all processes: their virtual times cannot be compared. */
  readonly #lastUse: Float64Array;

  constructor(given: SystemScenario, log?: KernelEvent[]) {
    const scenario = parseSystemScenario(given);
    const { initial = {} } = scenario;
    const machine = (this.machine = new Machine(scenario, log));
    const owners = (initial.frames ?? []).map((entry) => entry && ownerOf(machine, entry.process));
    divideMemory(machine, (process) => owners.filter((owner) => owner === process).length);
    const start = startTime(initial);
    this.pool = new FramePool(machine);
    this.sets = new ResidentSets(machine, this.pool, scenario.options, start);
    preloadSystem(machine, this.sets, this.pool, initial);
    this.#allocator = new Allocator(machine, this.sets, this.pool);
    this.#faults = new FaultHandler(machine, this.sets, this.pool, this.#allocator);
    this.#scheduler = new Scheduler(machine, this.sets, this.pool, this.#allocator);
    this.#lastUse = Float64Array.from(machine.frames.lastUsedAt, (time) => time - start);
  }

  run(onReference: (process: Process, access: Access) => void): void {
    const { machine } = this;
    const { blocking, quantum } = machine.settings;
    for (let process = this.#scheduler.next(); process; process = this.#scheduler.next()) {
      machine.ns = Math.max(machine.ns, process.readyAt);
      machine.mmu.switchTo(process.index);
      for (let left = Math.min(quantum, process.remaining); left > 0; left--) {
        const access = this.#reference(process);
        onReference(process, access);
        if (process.status !== 'active' || (blocking && access.outcome === 'hard-fault')) break;
      }
    }
    machine.ns = Math.max(...machine.processes.map(({ readyAt }) => readyAt));
  }

  #reference(process: Process): Access {
    const { machine, sets } = this;
    const { counts, settings } = machine;
    const now = sets.nowOf(process);
    const access = this.#access(process, now);
    const blocks = settings.blocking && access.outcome === 'hard-fault';
    process.readyAt = machine.ns + access.workNs + access.waitNs;
    machine.ns += access.workNs + (blocks ? 0 : access.waitNs);
    this.workNs += access.workNs;
    this.waitNs += access.waitNs;
    this.#lastUse[access.frame] = counts.references++;
    process.workingSet.advance();

    sets.replacerOf(process).afterReference?.(now);
    this.#allocator.review(process);
    process.pageTime += process.residentPages;
    if (settings.cleaning === 'precleaning' && counts.references % settings.cleanEvery === 0) {
      sets.clean(framesToPreclean(machine.frames, this.#lastUse, settings.writeBatch));
    }
    if (access.outcome === 'hard-fault' || access.outcome === 'soft-fault')
      this.#scheduler.controlLoad(process);
    return access;
  }

  #access(process: Process, now: number): Access {
    const { machine, sets } = this;
    const { counts, frames, mmu, settings } = machine;
    const page = process.references[process.time];
    const write = process.writes[process.time];
    const { number } = machine.pages[page];
    const { frame, tableReads } = mmu.translate(number);
    const lookups = settings.tlbSize === 0 ? 0 : frame === null && settings.retryThroughTlb ? 2 : 1;
    const workNs = lookups * settings.tlbNs + (tableReads + 1) * settings.memoryNs;
    counts.tlbLookups += lookups;
    counts.memoryAccesses += tableReads + 1;

    if (frame !== null) {
      frames.touch(frame, now, write);
      sets.replacerOf(process).hit?.(frame, now);
      counts.prefetchedUsed += sets.prefetched[frame];
      sets.prefetched[frame] = 0;
      if (tableReads === 0) counts.tlbHits++;
      return { outcome: tableReads === 0 ? 'tlb-hit' : 'table-hit', frame, tableReads, workNs, waitNs: 0 };
    }

    const served = this.#faults.serve(process, page, write);
    const soft = served.pagesToRead === 0;
    const waitNs = soft
      ? settings.softFaultNs
      : machine.disk.read(served.pagesToRead, machine.ns) - machine.ns;
    mmu.tlb.fill(number, served.frame);
    process.faults++;
    if (soft) counts.softFaults++;
    return { outcome: soft ? 'soft-fault' : 'hard-fault', frame: served.frame, tableReads, workNs, waitNs };
  }
}
