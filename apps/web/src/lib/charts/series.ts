export interface Point {
  x: number;
  y: number;
  /** Stands for the value in the tip and the table, such as "75% (3 of 4)". */
  text?: string;
}

export interface Series {
  name: string;
  points: Point[];
}

export interface Axis {
  label: string;
  domain?: [number, number];
  format?: (value: number) => string;
  /** The values to label. Without them, an axis of whole numbers gets whole ticks. */
  ticks?: number[];
  log?: boolean;
}

/** A labelled point, such as an anomaly. */
export interface Callout {
  x: number;
  y: number;
  label: string;
}

/** A labelled line across the chart, such as a threshold. */
export interface ReferenceLine {
  axis: 'x' | 'y';
  value: number;
  label: string;
}

const SYMBOLS = ['circle', 'square', 'triangle', 'diamond', 'cross', 'star', 'wye'] as const;
const DASHES = ['none', '7 3', '2 3', '10 3 2 3', '4 4'];
const COLOURS = 8;

export interface SeriesStyle {
  colour: string;
  dash: string;
  symbol: (typeof SYMBOLS)[number];
}

/** Series differ by dash and symbol too, so that none is told by colour alone. */
export function seriesStyle(index: number): SeriesStyle {
  return {
    colour: `var(--chart-${(index % COLOURS) + 1})`,
    dash: DASHES[index % DASHES.length],
    symbol: SYMBOLS[index % SYMBOLS.length],
  };
}

export function formatValue({ format }: Pick<Axis, 'format'>, value: number): string {
  return format ? format(value) : value.toLocaleString('en', { maximumSignificantDigits: 10 });
}
