<script lang="ts">
  let { rules }: { rules: string[] } = $props();
</script>

{#if rules.length > 0}
  <div class="muted">
    <b>Rules in force</b>
    <ul>
      {#each rules as rule, index (index)}<li>{rule}</li>{/each}
    </ul>
  </div>
{/if}

<style>
  div {
    font-size: var(--rules-size, 0.875em);
    line-height: 1.35;
  }
</style>
