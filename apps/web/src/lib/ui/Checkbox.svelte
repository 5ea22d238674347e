<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';

  interface Props extends HTMLInputAttributes {
    label: string;
    hint?: string;
    checked?: boolean;
  }

  let { label, hint, checked = $bindable(false), ...rest }: Props = $props();
  const id = $props.id();
</script>

<label>
  <input
    {...rest}
    type="checkbox"
    aria-labelledby={id}
    aria-describedby={hint && `${id}-hint`}
    bind:checked
  />
  <span>
    <span {id} class="name">{label}</span>
    {#if hint}<span id="{id}-hint" class="hint muted small">{hint}</span>{/if}
  </span>
</label>

<style>
  label {
    display: flex;
    gap: var(--space-3);
    padding-block: 0.625rem;
    cursor: pointer;
  }

  .name {
    font-weight: 650;
  }

  .hint {
    display: block;
  }
</style>
