<script lang="ts">
  import { page } from '$app/state';
  import DeckPage from '#lib/decks/DeckPage.svelte';
  import LoadedDeck from '#lib/decks/LoadedDeck.svelte';

  let { params } = $props();
  const courseId = $derived(page.url.searchParams.get('course'));
</script>

<LoadedDeck id={params.id} {courseId}>
  {#snippet children(deck)}<DeckPage {deck} courseId={deck.course?.id ?? courseId} />{/snippet}
</LoadedDeck>
