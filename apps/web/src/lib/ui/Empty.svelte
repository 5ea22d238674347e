<!-- @component Stands where a list will be. The children say, or offer, what to do. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { title, children }: { title: string; children?: Snippet } = $props();
</script>

<div class="empty stack">
  <p class="title">{title}</p>
  {@render children?.()}
</div>

<style>
  .empty {
    --gap: var(--space-3);
    align-items: center;
    padding: var(--space-6) var(--space-4);
    border: 2px dashed var(--border);
    border-radius: var(--radius-lg);
    color: var(--text-muted);
    text-align: center;
  }

  .title {
    color: var(--text);
    font-size: var(--text-lg);
    font-weight: 750;
  }
</style>
