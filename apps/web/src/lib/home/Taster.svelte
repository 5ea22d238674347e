<!-- @component One question to try on the home page, worked out in the browser. -->
<script lang="ts">
  import { gradeAnswer } from '@secondchance/core/quiz/registry';
  import { askedSteps, questionAt, stringFigure } from '@secondchance/core/quiz/walk';
  import MemoryDiagram from '#lib/diagrams/MemoryDiagram.svelte';
  import Button from '#lib/ui/Button.svelte';

  const scenario = { policy: 'clock', frames: 3, refs: '2 3 2 1 5 2 4 5 3 2 5 2' };
  const item = { type: 'string', scenario, ask: 'replacements' } as const;
  const whole = stringFigure(scenario);
  const asked = askedSteps(item);

  let number = $state(0);
  let selected = $state<number | null>(null);
  const current = $derived(asked[number % asked.length]);
  const grade = $derived(
    selected === null ? null : gradeAnswer(questionAt(item, current), { type: 'frame', frame: selected }),
  );
  const figure = $derived({
    ...whole,
    refs: whole.refs.slice(0, current + 1),
    steps: whole.steps.slice(0, grade ? current + 1 : current),
    current,
  });

  function next(): void {
    number++;
    selected = null;
  }
</script>

<div class="stack" style:--gap="var(--space-2)">
  <div class="head">
    <p aria-live="polite">
      {#if grade}
        <b>{grade.correct ? 'Right.' : 'Not quite.'}</b> {grade.feedback}
      {:else}
        <b>Try one.</b> Page {whole.refs[current].page} is not in memory. Tap the frame that Clock takes for it.
      {/if}
    </p>
    <Button variant="quiet" onclick={next}>Another</Button>
  </div>
  <MemoryDiagram
    {figure}
    {selected}
    accepted={grade ? whole.steps[current].acceptedFrames : undefined}
    onselect={(frame) => (selected = frame)}
    disabled={grade !== null}
  />
</div>

<style>
  .head {
    display: flex;
    gap: var(--space-2);
    align-items: end;
    justify-content: space-between;
    min-height: 4.5em;
  }
</style>
