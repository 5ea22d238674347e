<!--
@component Labelled horizontal bars, in the order given:
`<BarChart title="Votes" category="Answer" quantity="Students" bars={[{ label: 'Frame 0', value: 12 }]} />`
-->
<script lang="ts" module>
  export interface Bar {
    label: string;
    value: number;
    /** Stands for the value, such as "75% (3 of 4)". */
    text?: string;
    /** Say in the label what the tone means: colour alone tells nothing. */
    tone?: 'good' | 'bad' | 'muted';
  }
</script>

<script lang="ts">
  import Chart from './Chart.svelte';
  import { labelWidth, type Draw } from './plot.ts';
  import { formatValue } from './series.ts';

  interface Props {
    title: string;
    /** The table's two headings. */
    category: string;
    quantity: string;
    bars: Bar[];
    /** The value of a full bar; by default the largest. */
    max?: number;
  }

  let { title, category, quantity, bars, max }: Props = $props();

  const ROW_HEIGHT = 42;
  const FILLS = { good: 'var(--good)', bad: 'var(--bad)', muted: 'var(--border-strong)' };

  const rows = $derived(
    bars.map((bar, row) => ({ ...bar, row, text: bar.text ?? formatValue({}, bar.value) })),
  );
  const full = $derived(max ?? (Math.max(0, ...bars.map(({ value }) => value)) || 1));

  // Labels sit above their bars, where a long one still fits a phone.
  const draw: Draw = (plot, width) => {
    const track = { y: 'row', insetTop: 22, insetBottom: 8, rx: 3 };
    const caption = { y: 'row', dy: -10, fontSize: 14, fill: 'var(--text)' };
    const lineWidth = (width - labelWidth(rows.map(({ text }) => text)) - 8) / 14;
    return {
      margin: 0,
      x: { axis: null, domain: [0, full] },
      y: { axis: null, type: 'band', padding: 0 },
      marks: [
        plot.barX(rows, { ...track, x: () => full, fill: 'var(--surface-sunken)' }),
        plot.barX(rows, {
          ...track,
          x: 'value',
          fill: ({ tone }: Bar) => (tone ? FILLS[tone] : 'var(--chart-1)'),
        }),
        plot.text(rows, {
          ...caption,
          text: 'label',
          frameAnchor: 'left',
          lineWidth,
          textOverflow: 'ellipsis',
        }),
        plot.text(rows, { ...caption, text: 'text', frameAnchor: 'right', fontWeight: 650 }),
      ],
      color: { type: 'identity' },
    };
  };
</script>

<Chart {title} height={Math.max(1, bars.length) * ROW_HEIGHT} {draw}>
  {#snippet table()}
    <thead>
      <tr><th scope="col">{category}</th><th scope="col" class="numeric">{quantity}</th></tr>
    </thead>
    <tbody>
      {#each rows as { row, label, text } (row)}
        <tr><th scope="row">{label}</th><td class="numeric">{text}</td></tr>
      {/each}
    </tbody>
  {/snippet}
</Chart>
