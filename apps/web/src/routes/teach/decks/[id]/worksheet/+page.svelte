<script lang="ts">
  import { page } from '$app/state';
  import LoadedDeck from '#lib/decks/LoadedDeck.svelte';
  import WorksheetPage from '#lib/decks/worksheet/WorksheetPage.svelte';

  let { params } = $props();
  const courseId = $derived(page.url.searchParams.get('course'));
</script>

<LoadedDeck id={params.id} {courseId}>
  {#snippet children(deck)}<WorksheetPage {deck} {courseId} />{/snippet}
</LoadedDeck>
