import { describe, expect, it } from 'vitest';
import { acknowledge, choose, confirm, savedFor, type Ballot } from './ballot.ts';

const EMPTY: Ballot = { saved: [], pending: null, refused: null };
const vote = { questionId: 'q', round: 1 } as const;
const frame = (frame: number) => ({ type: 'frame', frame }) as const;
const message = (sequence: number, chosen: number) => ({ ...vote, sequence, answer: frame(chosen) });

describe('a ballot', () => {
  it('is not saved until the server says so', () => {
    const chosen = choose(EMPTY, vote, frame(0));
    expect(savedFor(chosen, vote)).toBeUndefined();
    expect(acknowledge(chosen, message(1, 0), { ok: true })).toEqual({ ...EMPTY, saved: [message(1, 0)] });
  });

  it('keeps a change of mind pending when the first choice is acknowledged', () => {
    const changed = choose(choose(EMPTY, vote, frame(0)), vote, frame(2));
    expect(acknowledge(changed, message(1, 0), { ok: true }).pending).toEqual(message(2, 2));
  });

  it('ignores a snapshot that is older than an acknowledgement', () => {
    const ballot = confirm(confirm(EMPTY, message(2, 2)), message(1, 0));
    expect(savedFor(ballot, vote)).toEqual(message(2, 2));
  });

  it('counts on from what another device saved, and afresh in the second round', () => {
    const ballot = confirm(EMPTY, message(5, 1));
    expect(choose(ballot, vote, frame(0)).pending?.sequence).toBe(6);
    expect(choose(ballot, { ...vote, round: 2 }, frame(0)).pending?.sequence).toBe(1);
  });

  it('learns from a repeat that the lost acknowledgement was a yes', () => {
    const ack = { ok: false, code: 'repeated', message: 'Saved already.', saved: message(1, 0) } as const;
    expect(acknowledge(choose(EMPTY, vote, frame(0)), message(1, 0), ack)).toEqual({
      ...EMPTY,
      saved: [message(1, 0)],
    });
  });

  it('falls back on the stored answer when a change comes too late', () => {
    const changed = choose(confirm(EMPTY, message(1, 0)), vote, frame(2));
    const ack = { ok: false, code: 'late', message: 'Too late.', saved: message(1, 0) } as const;
    expect(acknowledge(changed, message(2, 2), ack)).toEqual({
      saved: [message(1, 0)],
      pending: null,
      refused: { ...vote, message: 'Too late.' },
    });
  });
});
