<!-- @component A whole number. While the text is empty or out of range, the value keeps its last good one. -->
<script lang="ts">
  import Field from '../../ui/Field.svelte';

  interface Props {
    label: string;
    hint?: string;
    min?: number;
    max: number;
    value: number;
  }

  let { label, hint, min = 1, max, value = $bindable() }: Props = $props();
  let typed = $derived<number | null>(value);
  const isValid = (number: number | null): number is number =>
    number !== null && Number.isInteger(number) && number >= min && number <= max;

  function type(number: number | null): void {
    typed = number;
    if (isValid(number)) value = number;
  }
</script>

<Field
  {label}
  {hint}
  error={isValid(typed) ? null : `Give a whole number from ${min} to ${max.toLocaleString('en')}.`}
>
  {#snippet children(control)}<input
      {...control}
      type="number"
      {min}
      {max}
      bind:value={() => typed, type}
    />{/snippet}
</Field>
