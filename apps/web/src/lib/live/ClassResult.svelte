<!-- @component How many were right, the shift between two votes, and the leading mistake. -->
<script lang="ts">
  import type { LeadingMistake, RoundVotes } from '@secondchance/core/protocol/live-views';
  import { mistakeLabel } from '@secondchance/core/quiz/mistakes';
  import { plural } from '#lib/ui/format.ts';
  import Percent from '#lib/ui/Percent.svelte';

  let { rounds, leadingMistake }: { rounds: RoundVotes[]; leadingMistake: LeadingMistake | null } = $props();
</script>

<p class="result" data-testid="class-result">
  {#each rounds as { round, correct, answered } (round)}
    <span>
      {#if rounds.length === 1}Class right:{:else if round === 1}Right at first:{:else}After discussion:{/if}
      <Percent count={correct} total={answered} />
    </span>
  {:else}
    <span class="muted">No answers</span>
  {/each}
  {#if leadingMistake}
    <span>
      Leading mistake: <b>{mistakeLabel(leadingMistake.id)}</b>
      <span class="muted">(fits {plural(leadingMistake.count, 'answer')})</span>
    </span>
  {/if}
</p>

<style>
  .result {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1.5em;
  }
</style>
