<script lang="ts">
  import Notice from '#lib/ui/Notice.svelte';

  let { hints }: { hints: string[] } = $props();
</script>

{#each hints as hint, index (index)}
  <Notice><p><b>Hint {index + 1}.</b> {hint}</p></Notice>
{/each}
