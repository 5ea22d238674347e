<!-- @component The whole reference string, wrapped so that none of it is out of sight. -->
<script lang="ts">
  import type { MemoryFigure } from '@secondchance/core/quiz/figure';
  import Reference from './Reference.svelte';
  import { timeUnit } from './timeline.ts';

  let { figure }: { figure: MemoryFigure } = $props();
</script>

<ol class="plain-list" aria-label="Reference string">
  <li class="label muted" aria-hidden="true"><span>{timeUnit(figure)}</span><span>Page</span></li>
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

  .label {
    display: grid;
    grid-template-rows: 1fr 1.7fr;
    align-items: center;
    width: var(--cell);
  }

  span {
    font-size: 0.72em;
    line-height: 1;
    white-space: nowrap;
  }
</style>
