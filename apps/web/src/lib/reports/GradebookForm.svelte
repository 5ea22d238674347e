<script lang="ts">
  import type { Assignment } from '@secondchance/core/protocol/assignments';
  import type { SessionListing } from '@secondchance/core/protocol/live-views';
  import type { Lms } from '@secondchance/core/protocol/rosters';
  import Card from '../ui/Card.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import Field from '../ui/Field.svelte';
  import { formatDate } from '../ui/format.ts';
  import Segmented from '../ui/Segmented.svelte';
  import TextField from '../ui/TextField.svelte';
  import DayField from './DayField.svelte';
  import { queryString } from './filter.ts';
  import GradebookPreview from './GradebookPreview.svelte';

  let {
    courseId,
    sessions,
    assignments,
  }: { courseId: string; sessions: SessionListing[]; assignments: Assignment[] } = $props();

  const FORMATS: { value: Lms; label: string }[] = [
    { value: 'canvas', label: 'Canvas' },
    { value: 'moodle', label: 'Moodle' },
    { value: 'blackboard', label: 'Blackboard' },
  ];
  const TYPING_PAUSE_MS = 300;

  /** The kind of work, then its id if it has one. */
  let choice = $state('live');
  const [work, id] = $derived(choice.split(' '));
  const column = $state({ format: 'canvas' as Lms, title: 'Virtual memory', points: 10, participation: 50 });
  const range = $state({ from: '', to: '', target: 20, late: false });

  const wanted = $derived(
    queryString({
      ...column,
      work,
      id,
      ...(id ? { late: `${range.late}` } : { from: range.from, to: range.to, target: range.target }),
    }),
  );
  let settled = $state('');
  $effect(() => {
    const query = wanted;
    const timer = setTimeout(() => (settled = query), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  });
</script>

<Card title="Gradebook file" lead="One column of marks, for your learning platform’s grade import.">
  <div class="grid">
    <div class="stack">
      <Segmented label="Platform" options={FORMATS} bind:value={column.format} />
      <Field label="Work to mark">
        {#snippet children(control)}
          <select {...control} bind:value={choice}>
            <option value="live">All live sessions</option>
            <option value="practice">Free practice</option>
            {#each assignments as { id, title } (id)}<option value="assignment {id}">
                Assignment: {title}
              </option>{/each}
            {#each sessions.filter(({ questions }) => questions > 0) as { id, title, createdAt } (id)}
              <option value="live {id}">{formatDate(createdAt)}: {title}</option>
            {/each}
          </select>
        {/snippet}
      </Field>
      {#if !id}
        <div class="pair">
          <DayField label="From" value={range.from} onpick={(day) => (range.from = day)} />
          <DayField label="To" value={range.to} onpick={(day) => (range.to = day)} />
        </div>
      {/if}
      {#if work === 'practice'}
        <Field label="Answers expected" hint="Answering more never lowers a mark.">
          {#snippet children(control)}<input
              {...control}
              type="number"
              min="1"
              bind:value={range.target}
            />{/snippet}
        </Field>
      {:else if work === 'assignment'}
        <Checkbox label="Count answers given after the due time" bind:checked={range.late} />
      {/if}
      <div class="pair">
        <TextField label="Column name" maxlength={100} bind:value={column.title} />
        <Field label="Full mark">
          {#snippet children(control)}<input
              {...control}
              type="number"
              min="1"
              step="any"
              bind:value={column.points}
            />{/snippet}
        </Field>
      </div>
      <Field
        label="Weight of taking part"
        hint="{column.participation}% of the mark for answering, {100 -
          column.participation}% for being right. A hint halves an answer’s credit."
      >
        {#snippet children(control)}<input
            {...control}
            type="range"
            step="5"
            bind:value={column.participation}
          />{/snippet}
      </Field>
    </div>
    <div class="stack" aria-busy={settled !== wanted}>
      {#if settled}<GradebookPreview {courseId} query={settled} download={wanted} />{/if}
    </div>
  </div>
</Card>

<style>
  .grid {
    --column: 24rem;
    --gap: var(--space-5);
  }

  .pair {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: var(--space-3);
  }
</style>
