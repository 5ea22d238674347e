<script lang="ts">
  import { resolve } from '$app/paths';
  import type { GradebookPreview } from '@secondchance/core/protocol/gradebook';
  import { api, serverPath } from '../api.ts';
  import Async from '../ui/Async.svelte';
  import Button from '../ui/Button.svelte';
  import DataTable from '../ui/DataTable.svelte';
  import { plural } from '../ui/format.ts';
  import Notice from '../ui/Notice.svelte';
  import HideNames from './HideNames.svelte';
  import { names } from './names.svelte.ts';

  /** `download` is the form as it stands, which `query` follows after a pause. */
  let { courseId, query, download }: { courseId: string; query: string; download: string } = $props();
  const path = $derived(`/api/courses/${courseId}/exports/gradebook`);
  const shown = (name: string): string => (names.hidden ? 'Name hidden' : name);
</script>

<Async load={() => api<GradebookPreview>(path + query)}>
  {#snippet children({ marks, leftOut, warning })}
    {#if marks.length > 0}
      <div class="row spread">
        <Button variant="primary" icon="download" href={serverPath(`${path}.csv${download}`)} download>
          Download {plural(marks.length, 'mark')}
        </Button>
        <HideNames />
      </div>
    {/if}
    {#if warning}<Notice tone="warn">{warning}</Notice>{/if}
    {#if leftOut.length > 0 || marks.length === 0}
      <Notice
        tone="warn"
        title={marks.length > 0
          ? `${plural(leftOut.length, 'student')} left out`
          : 'Nobody can be put in the file'}
      >
        <p>
          The platform can match only those on the <a
            href={resolve('/teach/courses/[id]/roster', { id: courseId })}
          >
            roster
          </a>. Import its own class list there, and link each guest to their entry.
        </p>
      </Notice>
    {/if}
    {#if marks.length + leftOut.length > 0}
      <DataTable caption="The marks" maxHeight="22rem">
        <thead>
          <tr>
            <th scope="col">Student</th><th scope="col" class="numeric">Mark</th>
            <th scope="col" class="numeric">Answered</th>
            <th scope="col" class="numeric">Credit</th>
          </tr>
        </thead>
        <tbody>
          {#each [...leftOut, ...marks] as row (row.studentId)}
            <tr>
              <th scope="row">
                {shown(row.name)}
                {#if 'reason' in row}<span class="reason small">Left out. {row.reason}.</span>{/if}
              </th>
              <td class="numeric"><b>{row.mark}</b></td><td class="numeric">
                {row.answered} of {row.expected}
              </td>
              <td class="numeric">{row.credit}</td>
            </tr>
          {/each}
        </tbody>
      </DataTable>
    {/if}
  {/snippet}
</Async>

<style>
  tbody th {
    min-width: 7rem;
    font-weight: 500;
    overflow-wrap: anywhere;
  }

  td {
    white-space: nowrap;
  }

  .reason {
    display: block;
    color: var(--warn);
  }
</style>
