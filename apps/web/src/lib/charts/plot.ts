import type * as Library from '@observablehq/plot';
import { formatValue, type Axis } from './series.ts';

/** Passed around as a value, since it is loaded only once a chart is on screen. */
export type Plot = typeof Library;

export type Draw = (plot: Plot, width: number) => Library.PlotOptions;

const CHARACTER_WIDTH = 8;

/** About how many pixels the longest of these labels takes. */
export function labelWidth(labels: string[]): number {
  return labels.reduce((longest, label) => Math.max(longest, label.length), 0) * CHARACTER_WIDTH;
}

/** A numeric scale with no more than `room` ticks. */
export function scaleOptions(axis: Axis, values: number[], room: number): Library.ScaleOptions {
  const every = Math.ceil((axis.ticks?.length ?? 0) / room);
  const scale: Library.ScaleOptions = {
    label: axis.label,
    labelArrow: 'none',
    type: axis.log ? 'log' : 'linear',
    domain: axis.domain,
    ticks: axis.ticks?.filter((_, index) => index % every === 0) ?? room,
  };
  // A logarithmic axis labels only some of its ticks, which a format of ours would undo.
  if (axis.log && !axis.ticks) return scale;
  const whole = !axis.domain && values.every(Number.isInteger);
  return {
    ...scale,
    tickFormat: (value: number) => (whole && !Number.isInteger(value) ? '' : formatValue(axis, value)),
  };
}
