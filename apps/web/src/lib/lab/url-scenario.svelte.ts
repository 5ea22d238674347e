import { goto } from '$app/navigation';
import { navigating } from '$app/state';
import { on } from 'svelte/events';
import { formatInputs, parseInputs, type LabInputs } from './scenario-text.ts';

/** Safari refuses more than 100 changes of address in 10 seconds. */
const WRITE_DELAY_MS = 200;

/** A view's inputs, kept in the address's fragment, which no server sees or limits. Create it in a component. */
export class UrlScenario<Inputs extends LabInputs> {
  /** Bind fields to these. */
  inputs: Inputs;
  readonly #defaults: Inputs;

  constructor(defaults: Inputs) {
    const read = (): Inputs => parseInputs(location.hash.slice(1), defaults);
    this.#defaults = defaults;
    this.inputs = $state(read());
    $effect(() => on(window, 'hashchange', () => (this.inputs = read())));
    $effect(() => {
      const { link } = this;
      const timer = setTimeout(() => {
        if (link !== location.href && !navigating.to) void goto(link, { shallow: true, replace: true });
      }, WRITE_DELAY_MS);
      return () => clearTimeout(timer);
    });
  }

  get link(): string {
    const fragment = formatInputs(this.inputs, this.#defaults);
    return location.href.split('#')[0] + (fragment && `#${fragment}`);
  }

  reset(): void {
    this.inputs = structuredClone(this.#defaults);
  }
}
