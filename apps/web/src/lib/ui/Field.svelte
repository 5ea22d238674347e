<!--
@component A label, hint and error around one control:
`<Field label="Name">{#snippet children(control)}<input {...control} bind:value />{/snippet}</Field>`
-->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    hint?: string;
    error?: string | null;
    children: Snippet<[{ id: string; 'aria-describedby': string; 'aria-invalid': boolean }]>;
  }

  let { label, hint, error, children }: Props = $props();
  const id = $props.id();
</script>

<div class="field">
  <label for={id}>{label}</label>
  {@render children({ id, 'aria-describedby': `${id}-note`, 'aria-invalid': Boolean(error) })}
  <div id="{id}-note" class="small" aria-live="polite">
    {#if error}<p class="error">{error}</p>{:else if hint}<p class="muted">{hint}</p>{/if}
  </div>
</div>

<style>
  .field {
    display: flex;
    flex-direction: column;
    min-width: 0;
  }

  label {
    margin-bottom: var(--space-1);
    font-weight: 650;
  }

  p {
    margin-top: var(--space-1);
  }

  .error {
    color: var(--bad);
    font-weight: 650;
  }
</style>
