import type { MemoryFigure } from '@secondchance/core/quiz/figure';
import type { FactColumn } from './facts.ts';
import { MAX_RING_FRAMES, ringLayout } from './ring.ts';
import { cellWidth, isPreloaded, timelineOf } from './timeline.ts';

const LABELS = 3.4;
const FEWEST_COLUMNS = 2;

/** Which parts of the diagram there is room for. All lengths are in em. */
interface DiagramLayout {
  cell: number;
  page: number;
  votes: number;
  /** The string on a tape of its own, because the table cannot show it all. */
  tape: boolean;
  history: boolean;
  list: boolean;
  ring: boolean;
}

export function layOut(
  figure: MemoryFigure,
  columns: FactColumn[],
  width: number,
  marks: { asks: boolean; votes: boolean },
): DiagramLayout {
  const { past } = timelineOf(figure);
  const cell = cellWidth(figure);
  const sizes = {
    cell,
    page: Math.max(columns.length > 2 ? 3.2 : 4.2, 2 * cell - 0.8),
    votes: width > 36 ? 8 : 4.2,
  };
  const snapshot = past.length === 0 && isPreloaded(figure);
  if (figure.current === null && !snapshot && !marks.asks) {
    const tape = past.length === 0 && LABELS + cell * figure.refs.length > width;
    return { ...sizes, tape, history: !tape, list: false, ring: false };
  }

  const facts = columns.reduce((sum, column) => sum + column.width, 0);
  const list =
    1.3 + sizes.page + facts + (figure.facts.includes('hand') ? 1.3 : 0) + (marks.votes ? sizes.votes : 0);
  const ring = suitsRing(figure, cell) ? ringLayout(figure.initial.frames.length, columns.length).width : 0;
  const room = width - list - ring - LABELS;
  const hasTape = figure.refs.length > 0;
  if (ring > 0 && room < 0) return { ...sizes, tape: hasTape, history: false, list: false, ring: true };

  const history =
    past.length > 0 && room >= cell * Math.min(FEWEST_COLUMNS, past.length + Number(isPreloaded(figure)));
  const othersFit = room >= cell * (figure.refs.length - (isPreloaded(figure) ? 0 : 1));
  const tableTellsAll = (history && othersFit) || (figure.refs.length === 1 && figure.current === 0);
  // Unless the rule reads the past or the future, the latest columns are enough.
  const tableTellsEnough =
    history && figure.current === figure.refs.length - 1 && !figure.facts.includes('lastUsedAt');
  return {
    ...sizes,
    tape: hasTape && !tableTellsAll && !tableTellsEnough,
    history,
    list: true,
    ring: ring > 0,
  };
}

function suitsRing({ facts, initial }: MemoryFigure, cell: number): boolean {
  const frames = initial.frames.length;
  const onlyBits = facts.every((fact) => fact === 'hand' || fact === 'use' || fact === 'modified');
  return facts.includes('hand') && onlyBits && frames > 1 && frames <= MAX_RING_FRAMES && cell < 3.3;
}
