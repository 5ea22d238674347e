<!-- @component A list that is typed or pasted, and may be too long for one line. -->
<script lang="ts">
  import Field from '../../ui/Field.svelte';

  let { label, hint, value = $bindable() }: { label: string; hint: string; value: string } = $props();
</script>

<Field {label} {hint}>
  {#snippet children(control)}
    <textarea {...control} bind:value rows="3" spellcheck="false" autocomplete="off" autocapitalize="off"
    ></textarea>
  {/snippet}
</Field>
