<script lang="ts">
  import ReferenceField from '../../scenario/ReferenceField.svelte';
  import LineChart from '../../charts/LineChart.svelte';
  import Card from '../../ui/Card.svelte';
  import { Computation } from '../computation.svelte.ts';
  import Computed from '../Computed.svelte';
  import NumberField from '../fields/NumberField.svelte';
  import SourceFields, { sourceOf, type ChosenFile } from '../fields/SourceFields.svelte';
  import LabView from '../LabView.svelte';
  import { UrlScenario } from '../url-scenario.svelte.ts';
  import TableCard from '../TableCard.svelte';

  const LECTURE_STRING = '24 15 18 23 24 17 18 24 18 17 17 15 24 17 24 18';

  const scenario = new UrlScenario({
    tableRefs: LECTURE_STRING,
    firstWindow: 2,
    window: 100,
    source: 'workload',
    refs: LECTURE_STRING,
    kind: 'phases',
    workload: { pages: 30 },
    length: 2500,
  });
  let file = $state.raw<ChosenFile>();
  const inputs = $derived(scenario.inputs);
  const table = new Computation('workingSetTable', () => [
    inputs.tableRefs,
    [0, 1, 2, 3].map((more) => inputs.firstWindow + more),
  ]);
  const charts = new Computation('workingSetCharts', () => {
    const source = sourceOf(inputs, file);
    return source && [source, inputs.window];
  });
</script>

<LabView
  {scenario}
  rules={[
    'W(t, Δ) holds the pages of references t − Δ + 1 to t, the current one included.',
    'A larger window never gives a smaller set: W(t, Δ + 1) ⊇ W(t, Δ).',
  ]}
>
  {#snippet fields()}
    <ReferenceField label="String for the table" bind:value={inputs.tableRefs} />
    <NumberField label="First window of the table" max={100} bind:value={inputs.firstWindow} />
    <NumberField label="Window Δ for the charts" max={1_000_000} bind:value={inputs.window} />
    <SourceFields bind:inputs={scenario.inputs} bind:file />
  {/snippet}

  <Computed run={table}>
    {#snippet children(rows)}
      <TableCard
        title="The working set at each reference"
        lead="Least recently used first. A dot means that the set is unchanged."
        table={rows}
      />
    {/snippet}
  </Computed>
  <Computed run={charts}>
    {#snippet children({ overTime, byWindow, tradeOff }, [, window])}
      <Card
        title="Its size over time"
        lead="With Δ = {window}. While the locality changes, the window holds the old pages and the new."
      >
        <LineChart
          title="The size of the working set over time"
          x={{ label: 'Virtual time t' }}
          y={{ label: 'Pages' }}
          series={[{ name: '|W(t, Δ)|', points: overTime }]}
        />
      </Card>
      <Card
        title="Its size against the window"
        lead="At the last reference. It never passes Δ, nor the number of pages in the process."
      >
        <LineChart
          title="The size of the working set against the window"
          x={{ label: 'Window Δ' }}
          y={{ label: 'Pages' }}
          series={[{ name: '|W(t, Δ)|', points: byWindow }]}
        />
      </Card>
      <Card
        title="Choosing the window"
        lead="If the resident set is the working set, a larger window means fewer faults and more memory."
      >
        <div class="grid">
          <LineChart
            title="Faults against the window"
            x={{ label: 'Window Δ' }}
            y={{ label: 'Faults' }}
            series={[
              { name: 'Faults', points: tradeOff.map((point) => ({ x: point.window, y: point.faults })) },
            ]}
          />
          <LineChart
            title="Mean size against the window"
            x={{ label: 'Window Δ' }}
            y={{
              label: 'Mean pages',
              format: (size) => size.toLocaleString('en', { maximumFractionDigits: 1 }),
            }}
            series={[
              {
                name: 'Mean pages',
                points: tradeOff.map((point) => ({ x: point.window, y: point.meanSize })),
              },
            ]}
          />
        </div>
      </Card>
    {/snippet}
  </Computed>
</LabView>
