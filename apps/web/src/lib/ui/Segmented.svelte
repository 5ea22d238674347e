<!-- @component One choice among a few, all in sight. Also switches between views within a page. -->
<script lang="ts" generics="Value extends string | number">
  interface Props {
    label: string;
    hideLabel?: boolean;
    options: readonly { value: Value; label: string }[];
    value: Value;
  }

  let { label, hideLabel = false, options, value = $bindable() }: Props = $props();
  const name = $props.id();
</script>

<fieldset>
  <legend class={{ 'visually-hidden': hideLabel }}>{label}</legend>
  <div class="options">
    {#each options as option (option.value)}
      <label><input type="radio" {name} value={option.value} bind:group={value} />{option.label}</label>
    {/each}
  </div>
</fieldset>

<style>
  .options {
    display: inline-flex;
    flex-wrap: wrap;
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }

  label {
    position: relative;
    display: grid;
    flex: auto;
    place-items: center;
    min-width: var(--target);
    min-height: var(--target);
    padding-inline: var(--space-3);
    border-radius: var(--radius);
    color: var(--text-muted);
    font-weight: 650;
  }

  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    border-radius: inherit;
    appearance: none;
    cursor: pointer;
  }

  label:has(:checked) {
    background: var(--surface);
    color: var(--accent);
  }

  input:checked {
    border: 2px solid var(--accent);
  }
</style>
