<script lang="ts">
  import Console from '#lib/live/console/Console.svelte';

  let { params } = $props();
</script>

{#key params.id}<Console sessionId={params.id} />{/key}
