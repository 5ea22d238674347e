<script lang="ts">
  import MemoryDiagram from '#lib/diagrams/MemoryDiagram.svelte';
  import { plural } from '#lib/ui/format.ts';
  import type { Preview } from './preview.ts';

  let { preview }: { preview: Preview } = $props();
  const { steps } = $derived(preview.figure);
  const faults = $derived(steps.filter(({ fault }) => fault).length);
  const replacements = $derived(steps.filter(({ victim }) => victim !== null).length);
</script>

<details open data-testid="preview">
  <summary>Preview: {plural(preview.questions, 'question')}</summary>
  <div class="stack" style:--gap="var(--space-2)">
    <MemoryDiagram figure={preview.figure} />
    <p class="small muted">
      <b>
        {plural(steps.length, 'reference')}, {plural(faults, 'fault')}, {plural(replacements, 'replacement')}.
      </b>
      {preview.rules.join(' ')}
    </p>
  </div>
</details>
