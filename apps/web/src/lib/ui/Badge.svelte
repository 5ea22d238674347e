<script lang="ts">
  import type { Snippet } from 'svelte';
  import Icon, { type IconName } from './Icon.svelte';
  import { toneColours, type Tone } from './tone.ts';

  let { tone, icon, children }: { tone?: Tone; icon?: IconName; children: Snippet } = $props();
  const colours = $derived(tone && toneColours(tone));
</script>

<span class="badge" style:color={colours?.strong} style:background={colours?.soft}>
  {#if icon}<Icon name={icon} />{/if}
  {@render children()}
</span>

<style>
  .badge {
    display: inline-flex;
    gap: 0.3em;
    align-items: center;
    padding: 0.15em 0.65em;
    border-radius: 1em;
    background: var(--surface-sunken);
    color: var(--text-muted);
    font-size: 0.875em;
    font-weight: 650;
  }
</style>
