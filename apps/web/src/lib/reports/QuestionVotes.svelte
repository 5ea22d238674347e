<!-- @component How the class voted on one question, drawn on its solution. -->
<script lang="ts">
  import type { QuestionVotes } from '@secondchance/core/protocol/reports';
  import { mistakeLabel } from '@secondchance/core/quiz/mistakes';
  import { api } from '../api.ts';
  import SolutionView from '../questions/SolutionView.svelte';
  import Async from '../ui/Async.svelte';
  import { plural } from '../ui/format.ts';
  import Notice from '../ui/Notice.svelte';

  let { sessionId, questionId }: { sessionId: string; questionId: string } = $props();
</script>

<Async load={() => api<QuestionVotes>(`/api/sessions/${sessionId}/results/questions/${questionId}`)}>
  {#snippet children({ prompt, solution, rounds, leadingMistake })}
    {#if leadingMistake}
      <Notice tone="warn" title="Leading mistake, which fits {plural(leadingMistake.count, 'vote')}">
        {mistakeLabel(leadingMistake.id)}.
      </Notice>
    {/if}
    <SolutionView
      {prompt}
      {solution}
      votes={rounds.at(-1)?.votes ?? []}
      earlierVotes={rounds.at(-2)?.votes}
    />
  {/snippet}
</Async>
