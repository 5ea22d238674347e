<!-- @component The whole reference string, wrapped so that none of it is out of sight. -->
<script lang="ts">
  import type { MemoryFigure } from '@secondchance/core/quiz/figure';
  import Reference from './Reference.svelte';

  let { figure }: { figure: MemoryFigure } = $props();
</script>

<ol class="plain-list" aria-label="Reference string">
  {#each figure.refs as reference, index (index)}
    {@const current = index === figure.current}
    <li aria-current={current ? 'step' : undefined}>
      <Reference {...reference} time={figure.initial.now + index} {current} />
    </li>
  {/each}
</ol>

<style>
  ol {
    display: flex;
    flex-wrap: wrap;
    row-gap: 0.15em;
    font-size: 0.88em;
  }
</style>
