import type { AddressLayout } from './address.ts';
import { MultiLevelTable } from './multi-level-table.ts';
import type { Tlb } from './tlb.ts';

export interface Translation {
  /** null is a page fault. */
  frame: number | null;
  /** Page-table entries read: none on a TLB hit. */
  tableReads: number;
}

/** The memory management unit. Every change to a page table passes through it, so the TLB is never stale. */
export class Mmu {
  readonly tlb: Tlb;
  readonly tables: MultiLevelTable[];
  #process = 0;

  constructor(layout: AddressLayout, processes: number, tlb: Tlb) {
    this.tlb = tlb;
    this.tables = Array.from({ length: processes }, () => new MultiLevelTable(layout));
  }

  switchTo(process: number): void {
    this.#process = process;
    this.tlb.switchTo(process);
  }

  /** Translates a page of the running process. */
  translate(page: bigint): Translation {
    const cached = this.tlb.lookUp(page);
    if (cached !== null) return { frame: cached, tableReads: 0 };
    const { frame, reads } = this.tables[this.#process].walk(page);
    if (frame !== null) this.tlb.fill(page, frame);
    return { frame, tableReads: reads };
  }

  map(process: number, page: bigint, frame: number): void {
    this.tables[process].map(page, frame);
  }

  unmap(process: number, page: bigint): void {
    this.tables[process].unmap(page);
    this.tlb.invalidate(process, page);
  }
}
