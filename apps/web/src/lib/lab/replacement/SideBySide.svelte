<!-- @component One or two policies at the same reference of a string, and the first reference at which they part. -->
<script lang="ts">
  import type { MemoryFigure } from '@secondchance/core/quiz/figure';
  import MemoryDiagram from '../../diagrams/MemoryDiagram.svelte';
  import Button from '../../ui/Button.svelte';
  import Card from '../../ui/Card.svelte';
  import { plural } from '../../ui/format.ts';
  import Stepper, { stepsShown } from '../Stepper.svelte';
  import { figureAt } from './figure-at.ts';

  interface Props {
    sides: { label: string; figure: MemoryFigure }[];
    /** In the whole trace, which may be longer than the figures. */
    references: number;
    parting: number | null;
    step: number;
  }

  /** Long enough for a hand to make its round. */
  const STEP_MS = 3500;

  let { sides, references, parting, step = $bindable() }: Props = $props();
  const { refs } = $derived(sides[0].figure);
  const shown = $derived(stepsShown(step, refs.length));

  function choiceOf({ label, figure }: Props['sides'][number], index: number): string {
    const { victim, released } = figure.steps[index];
    const pages = [victim ?? [], released.map(({ page }) => page)].flat();
    return `${label} evicts ${pages.length === 0 ? 'nothing' : `page ${pages.join(' and page ')}`}`;
  }
</script>

<Card
  title={shown === 0
    ? 'Memory at the start'
    : `Reference ${shown}: ${refs[shown - 1].write ? 'write to ' : ''}page ${refs[shown - 1].page}`}
  lead={references > refs.length
    ? `The first ${refs.length} of ${plural(references, 'reference')}.`
    : undefined}
>
  <Stepper bind:shown={step} count={refs.length} intervalMs={STEP_MS} />
  {#if parting !== null}
    <div class="row spread">
      <p>
        <b>They first part at reference {parting + 1}:</b>
        {sides.map((side) => choiceOf(side, parting)).join(', and ')}.
      </p>
      <Button variant="quiet" busy={shown === parting + 1} onclick={() => (step = parting + 1)}>
        Go there
      </Button>
    </div>
  {:else if sides.length > 1}
    <p>They hold the same pages after each of these references.</p>
  {/if}
  <div class="grid" style:--column="24rem">
    {#each sides as { label, figure } (label)}
      {@const faults = figure.steps.slice(0, shown).filter(({ fault }) => fault).length}
      <section class="stack" style:--gap="var(--space-2)" aria-label={label}>
        <div class="row spread">
          <h3>{label}</h3>
          <span class="small muted">{plural(faults, 'fault')} so far</span>
        </div>
        <MemoryDiagram figure={figureAt(figure, shown)} />
      </section>
    {/each}
  </div>
</Card>

<style>
  section {
    min-width: 0;
  }
</style>
