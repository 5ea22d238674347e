<script lang="ts">
  import AssignmentRun from '#lib/assignments/AssignmentRun.svelte';

  let { params } = $props();
</script>

{#key params.id}<AssignmentRun id={params.id} />{/key}
