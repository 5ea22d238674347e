<!-- @component Pinned to the foot of the phone: whether the answer is saved. -->
<script lang="ts">
  import Icon from '#lib/ui/Icon.svelte';
  import { toneColours } from '#lib/ui/tone.ts';
  import type { saveStatus } from './save-status.ts';

  let { status }: { status: ReturnType<typeof saveStatus> } = $props();
  const icons = { info: 'info', good: 'check', warn: 'warning', bad: 'cross' } as const;
</script>

<div class="bar" role="status" data-testid="save-status">
  {#if status}
    <!-- Green is kept for a right answer; a saved one may be wrong. -->
    {@const { strong, soft } = toneColours(status.tone === 'good' ? 'info' : status.tone)}
    <div class={['status', status.tone]} style:--strong={strong} style:--soft={soft}>
      <Icon name={icons[status.tone]} />
      <p><b>{status.title}</b> <span class="small">{status.detail}</span></p>
    </div>
  {/if}
</div>

<style>
  .bar {
    position: sticky;
    bottom: 0;
    z-index: 5;
  }

  .status {
    display: flex;
    gap: var(--space-2);
    align-items: center;
    min-height: 3.75rem;
    padding: var(--space-1) var(--gutter);
    border-top: 1px solid var(--border);
    background: var(--soft);
    color: var(--strong);
    line-height: 1.25;
  }

  .info {
    background: var(--surface);
    color: var(--text-muted);
  }

  .good {
    background: var(--accent);
    color: var(--on-accent);
  }

  b {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }
</style>
