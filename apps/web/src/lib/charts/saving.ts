import { getContext, setContext, type Component } from 'svelte';

/** A chart as files are made from it. Nothing is worked out until one is asked for. */
export interface SavableChart {
  title: string;
  svg: () => string | Promise<string>;
  /** Every point, unrounded, under a row of headings. */
  table: () => (string | number)[][];
}

type Controls = Component<SavableChart>;

const KEY = Symbol('chart saving');

/** Puts these controls under every chart inside the calling component. */
export function offerSaving(controls: Controls): void {
  setContext(KEY, controls);
}

export function savingControls(): Controls | undefined {
  return getContext(KEY);
}
