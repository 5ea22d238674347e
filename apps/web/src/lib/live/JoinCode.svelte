<!-- @component A join code in two halves, which are easier to carry from the wall to a phone. -->
<script lang="ts">
  let { code }: { code: string } = $props();
  const half = $derived(Math.ceil(code.length / 2));
</script>

<b data-testid="join-code">{code.slice(0, half)}<span>{code.slice(half)}</span></b>

<style>
  b {
    color: var(--accent);
    font-weight: 800;
    letter-spacing: 0.06em;
    white-space: nowrap;
  }

  span {
    margin-left: 0.3em;
  }
</style>
