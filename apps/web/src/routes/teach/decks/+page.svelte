<script lang="ts">
  import DeckLibrary from '#lib/decks/DeckLibrary.svelte';
  import Page from '#lib/ui/Page.svelte';
</script>

<Page title="Decks" lead="Strings and questions prepared for a class, an assignment or a worksheet.">
  <DeckLibrary />
</Page>
