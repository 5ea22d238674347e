<!--
@component One or more series over a numeric axis:
`<LineChart title="Faults by frames" x={{ label: 'Frames' }} y={{ label: 'Faults' }} {series} />`
-->
<script lang="ts">
  import Chart from './Chart.svelte';
  import { drawLines, type Lines } from './draw-lines.ts';
  import { formatValue, seriesStyle, type SeriesStyle } from './series.ts';

  let { title, height = 280, ...lines }: Lines & { title: string; height?: number } = $props();

  const MAX_TABLE_ROWS = 500;
  const SHAPES: Record<SeriesStyle['symbol'], string> = {
    circle: 'M-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0',
    square: 'M-4-4h8v8h-8z',
    triangle: 'M0-5 5 4H-5z',
    diamond: 'M0-6 4 0 0 6-4 0z',
    cross: 'M-5-2h3v-3h4v3h3v4h-3v3h-4v-3h-3z',
    star: 'M0-6 1.5-2 6-2 2.3 1 3.5 5 0 2.5-3.5 5-2.3 1-6-2-1.5-2z',
    wye: 'M-1.5 5V1L-5-1.5-3.5-4 0-2 3.5-4 5-1.5 1.5 1V5z',
  };

  const columns = $derived(
    lines.series.map(({ points }) => new Map(points.map((point) => [point.x, point]))),
  );
  const xs = $derived([...new Set(columns.flatMap((column) => [...column.keys()]))].sort((a, b) => a - b));
  const every = $derived(Math.ceil(xs.length / MAX_TABLE_ROWS));
</script>

<Chart {title} {height} draw={(plot, width) => drawLines(plot, width, lines)}>
  {#snippet legend()}
    {#if lines.series.length > 1}
      <ul class="legend row plain-list small" aria-hidden="true">
        {#each lines.series as { name }, index (index)}
          {@const { colour, dash, symbol } = seriesStyle(index)}
          <li>
            <svg viewBox="-18 -7 36 14" width="36" height="14">
              <path d="M-18 0h36" stroke={colour} stroke-width="2" stroke-dasharray={dash} />
              <path d={SHAPES[symbol]} fill={colour} />
            </svg>
            {name}
          </li>
        {/each}
      </ul>
    {/if}
  {/snippet}

  {#snippet table()}
    <thead>
      <tr>
        <th scope="col">{lines.x.label}{every > 1 ? ` (1 row in ${every})` : ''}</th>
        {#each lines.series as { name }, index (index)}<th scope="col" class="numeric">{name}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each xs.filter((_, index) => index % every === 0) as x (x)}
        <tr>
          <th scope="row">{formatValue(lines.x, x)}</th>
          {#each columns as column, index (index)}
            {@const point = column.get(x)}
            <td class="numeric">{point ? (point.text ?? formatValue(lines.y, point.y)) : '–'}</td>
          {/each}
        </tr>
      {/each}
    </tbody>
  {/snippet}
</Chart>

<style>
  .legend {
    gap: var(--space-1) var(--space-4);
    margin-bottom: var(--space-2);
  }

  li {
    display: flex;
    gap: var(--space-2);
    align-items: center;
  }

  td,
  tbody th {
    white-space: nowrap;
  }
</style>
