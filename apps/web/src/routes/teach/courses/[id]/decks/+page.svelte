<script lang="ts">
  import { currentCourse } from '#lib/courses/context.ts';
  import DeckLibrary from '#lib/decks/DeckLibrary.svelte';
</script>

<DeckLibrary course={currentCourse()} />
