<!-- @component A message in a tinted box. Screen readers speak a `bad` one as it appears, unless it is `silent`. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Icon from './Icon.svelte';
  import { toneColours, type Tone } from './tone.ts';

  interface Props {
    tone?: Tone;
    title?: string;
    silent?: boolean;
    children?: Snippet;
  }

  let { tone = 'info', title, silent = false, children }: Props = $props();
  const icons = { info: 'info', good: 'check', warn: 'warning', bad: 'cross' } as const;
  const { strong, soft } = $derived(toneColours(tone));
</script>

<div
  class="notice"
  style:--strong={strong}
  style:background={soft}
  role={tone === 'bad' && !silent ? 'alert' : undefined}
>
  <span class="mark"><Icon name={icons[tone]} /></span>
  <div class="body">
    {#if title}<p class="mark">{title}</p>{/if}
    {@render children?.()}
  </div>
</div>

<style>
  .notice {
    display: flex;
    gap: 0.6em;
    padding: 0.75em 1em;
    border-radius: var(--radius);
  }

  .mark {
    color: var(--strong);
    font-weight: 750;
  }

  .body {
    flex: 1;
    min-width: 0;
  }

  .body > :global(:is(p, div, ul) + *) {
    margin-top: var(--space-1);
  }
</style>
