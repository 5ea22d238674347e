<!-- @component The ways to give a class something to answer. -->
<script lang="ts">
  import type { Course } from '@secondchance/core/protocol/courses';
  import type { Item } from '@secondchance/core/quiz/item';
  import StringForm from '#lib/scenario/StringForm.svelte';
  import Notice from '#lib/ui/Notice.svelte';
  import { Task } from '#lib/ui/task.svelte.ts';

  interface Props {
    course?: Course;
    action: string;
    /** What it throws is shown beside the button. */
    onitems: (items: Item[], deckTitle?: string) => Promise<void>;
  }

  let { course, action, onitems }: Props = $props();
  const sending = new Task();
</script>

<div class="stack">
  <StringForm
    convention={course?.convention}
    submitLabel={action}
    busy={sending.busy}
    onsubmit={(item) => sending.run(() => onitems([item]))}
  />
  {#if sending.error}<Notice tone="bad">{sending.error}</Notice>{/if}
</div>
