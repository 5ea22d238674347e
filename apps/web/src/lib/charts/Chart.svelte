<!-- @component What all charts share: the drawing at the width it is given, and the table behind it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import DataTable from '../ui/DataTable.svelte';
  import type { Draw, Plot } from './plot.ts';

  interface Props {
    title: string;
    height: number;
    draw: Draw;
    legend?: Snippet;
    table: Snippet;
  }

  let { title, height, draw, legend, table }: Props = $props();
  let plot = $state.raw<Plot>();
  let failed = $state(false);
  let width = $state(0);
  let tableOpen = $state(false);

  import('@observablehq/plot').then(
    (library) => (plot = library),
    () => (failed = tableOpen = true),
  );

  function render(holder: HTMLElement): void {
    if (!plot || width === 0) return;
    const drawing = plot.plot({ ...draw(plot, width), width, height });
    // The styles are below, where the content security policy allows them.
    drawing.querySelector('style')?.remove();
    // Plot labels its groups, which is not allowed without a role; the table is the text form.
    for (const group of drawing.querySelectorAll('[aria-label]')) group.removeAttribute('aria-label');
    holder.replaceChildren(drawing);
  }
</script>

<figure>
  {@render legend?.()}
  {#if failed}
    <p class="muted">The chart could not be loaded. Its numbers are in the table.</p>
  {:else}
    <div
      class="drawing"
      role="img"
      aria-label="{title}. The table below has the numbers."
      style:height="{height}px"
      bind:clientWidth={width}
      {@attach render}
    ></div>
  {/if}
  <details class="no-print small" bind:open={tableOpen}>
    <summary>Show as a table<span class="visually-hidden">: {title}</span></summary>
    {#if tableOpen}<DataTable caption={title} maxHeight="24rem">{@render table()}</DataTable>{/if}
  </details>
</figure>

<style>
  .drawing {
    /* The drawing follows this width, and must not hold it open when the window narrows. */
    contain: inline-size;
    color: var(--text-muted);
  }

  .drawing :global(svg) {
    --plot-background: var(--surface);
    display: block;
    max-width: 100%;
    overflow: visible;
    font: 0.8125rem var(--font);
  }

  .drawing :global(:is(text, tspan)) {
    white-space: pre;
  }

  summary {
    width: fit-content;
    padding-block: var(--space-3);
  }
</style>
