<!-- @component The common Field: one line of text. Other attributes go to the input. -->
<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import Field from './Field.svelte';

  interface Props extends HTMLInputAttributes {
    label: string;
    value: string;
    hint?: string;
    error?: string | null;
  }

  let { label, hint, error, value = $bindable(), ...rest }: Props = $props();
</script>

<Field {label} {hint} {error}>
  {#snippet children(control)}<input {...rest} {...control} bind:value />{/snippet}
</Field>
