<script lang="ts">
  import TextField from '#lib/ui/TextField.svelte';

  let { label, value = $bindable() }: { label: string; value: string } = $props();
</script>

<TextField
  {label}
  hint="8 characters or more."
  type="password"
  autocomplete="new-password"
  minlength={8}
  maxlength={128}
  required
  bind:value
/>
