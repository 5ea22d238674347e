<script lang="ts">
  import type { MemoryFigure } from '@secondchance/core/quiz/figure';

  let { figure, table, hand }: { figure: MemoryFigure; table: boolean; hand: boolean } = $props();
</script>

<p class="muted">
  {#if table}
    <span><b class="fault">F</b> fault</span>
    <span><b class="fault evicts">F</b> fault that evicts</span>
    {#if figure.facts.includes('use')}<span><b>*</b> use bit set</span>{/if}
    {#if figure.facts.includes('modified')}<span><b>m</b> modified</span>{/if}
  {/if}
  {#if hand}<span><b class="hand" aria-hidden="true">▸</b> hand</span>{/if}
  {#if figure.refs.some(({ write }) => write)}<span><b>w</b> write</span>{/if}
</p>

<style>
  p {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1.2em;
    font-size: 0.75em;
  }

  p:not(:has(span)) {
    display: none;
  }

  .fault {
    color: var(--bad);
  }

  .evicts {
    display: inline-block;
    width: 1.5em;
    border-radius: 50%;
    box-shadow: inset 0 0 0 1.5px;
    text-align: center;
  }

  .hand {
    color: var(--hand);
  }
</style>
