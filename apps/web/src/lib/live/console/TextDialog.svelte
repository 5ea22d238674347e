<!-- @component Asks for one line of text, and sends the command made from it. -->
<script lang="ts">
  import Button from '#lib/ui/Button.svelte';
  import Dialog from '#lib/ui/Dialog.svelte';
  import { Task } from '#lib/ui/task.svelte.ts';
  import TextField from '#lib/ui/TextField.svelte';
  import type { Desk, Order } from './desk.svelte.ts';

  interface Props {
    desk: Desk;
    title: string;
    label: string;
    hint?: string;
    initial?: string;
    maxlength?: number;
    action: string;
    order: (text: string) => Order;
    open: boolean;
  }

  let {
    desk,
    title,
    label,
    hint,
    initial = '',
    maxlength,
    action,
    order,
    open = $bindable(),
  }: Props = $props();
  let text = $derived(open ? initial : '');
  const task = $derived(open ? new Task() : undefined);

  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (await task?.run(() => desk.request(order(text)))) open = false;
  }
</script>

<Dialog {title} bind:open>
  <form class="stack" onsubmit={submit}>
    <TextField {label} {hint} {maxlength} error={task?.error} required autocomplete="off" bind:value={text} />
    <div><Button type="submit" variant="primary" busy={task?.busy}>{action}</Button></div>
  </form>
</Dialog>
