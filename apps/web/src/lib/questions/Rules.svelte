<script lang="ts">
  let { rules }: { rules: string[] } = $props();
</script>

{#if rules.length > 0}
  <p class="muted small"><b>Rules in force.</b> {rules.join(' ')}</p>
{/if}

<style>
  p {
    line-height: 1.35;
  }
</style>
