<!-- @component A form with its submit button, which shows the request's progress and its error. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Button from './Button.svelte';
  import Notice from './Notice.svelte';
  import { Task } from './task.svelte.ts';

  interface Props {
    /** The verb on the button. */
    action: string;
    submit: () => Promise<unknown>;
    /** Said once it has worked, for a form that stays on screen. */
    done?: string;
    children?: Snippet;
  }

  let { action, submit, done, children }: Props = $props();
  const task = new Task();
  let succeeded = $state(false);

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (!task.busy) succeeded = await task.run(submit);
  }
</script>

<form class="stack" {onsubmit} oninput={() => (succeeded = false)}>
  {@render children?.()}
  {#if task.error}<Notice tone="bad">{task.error}</Notice>{/if}
  <div class="row">
    <Button type="submit" variant="primary" busy={task.busy}>{action}</Button>
    <span role="status">{succeeded ? done : ''}</span>
  </div>
</form>
