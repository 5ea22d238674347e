<script lang="ts">
  import Join from '#lib/live/student/Join.svelte';

  let { params } = $props();
</script>

{#key params.code}<Join code={params.code} />{/key}
