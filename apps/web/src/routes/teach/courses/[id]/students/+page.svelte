<script lang="ts">
  import { api } from '#lib/api.ts';
  import { currentCourse } from '#lib/courses/context.ts';
  import ClassView from '#lib/reports/ClassView.svelte';
  import { currentFilter, queryString } from '#lib/reports/filter.ts';
  import Filters from '#lib/reports/Filters.svelte';
  import HideNames from '#lib/reports/HideNames.svelte';
  import NoAnswers from '#lib/reports/NoAnswers.svelte';
  import Async from '#lib/ui/Async.svelte';
  import type { ClassGrid } from '@secondchance/core/protocol/reports';

  const { id } = currentCourse();
</script>

<Filters><HideNames /></Filters>
<Async load={() => api<ClassGrid>(`/api/courses/${id}/reports/students${queryString(currentFilter())}`)}>
  {#snippet children(grid)}
    {#if grid.topics.length === 0}<NoAnswers />{:else}<ClassView courseId={id} {grid} />{/if}
  {/snippet}
</Async>
