<script lang="ts">
  import Async from '#lib/ui/Async.svelte';
  import Field from '#lib/ui/Field.svelte';
  import { plural } from '#lib/ui/format.ts';
  import { fetchDecks } from './decks.ts';

  interface Props {
    /** The id of the chosen deck, or empty. */
    value: string;
    /** Its decks come first. */
    courseId?: string | null;
    hint?: string;
  }

  let { value = $bindable(), courseId, hint }: Props = $props();
</script>

<Async load={fetchDecks}>
  {#snippet children({ decks, ready })}
    {@const usable = decks
      .filter(({ itemCount }) => itemCount > 0)
      .map((deck) => ({ ...deck, title: `${deck.title} (${plural(deck.itemCount, 'item')})` }))}
    {@const own = usable.filter(({ course }) => course && course.id === courseId)}
    {@const groups = {
      'This course': own,
      'Your decks': usable.filter((deck) => !own.includes(deck)),
      'Ready decks': ready,
    }}
    <Field label="Deck" {hint}>
      {#snippet children(control)}
        <select {...control} required bind:value>
          <option value="" disabled>Choose a deck</option>
          {#each Object.entries(groups).filter(([, group]) => group.length > 0) as [label, group] (label)}
            <optgroup {label}>
              {#each group as { id, title } (id)}<option value={id}>{title}</option>{/each}
            </optgroup>
          {/each}
        </select>
      {/snippet}
    </Field>
  {/snippet}
</Async>
