<script lang="ts">
  import Field from '#lib/ui/Field.svelte';
  import Notice from '#lib/ui/Notice.svelte';

  let { encoding, onchange }: { encoding: string; onchange: (encoding: string) => void } = $props();

  const ENCODINGS = new Map([
    ['windows-1252', 'Western European'],
    ['windows-1250', 'Central European'],
    ['windows-1251', 'Cyrillic'],
    ['windows-1253', 'Greek'],
    ['windows-1254', 'Turkish'],
    ['windows-1255', 'Hebrew'],
    ['windows-1256', 'Arabic'],
    ['windows-1257', 'Baltic'],
    ['macintosh', 'Older Mac'],
    ['gb18030', 'Simplified Chinese'],
    ['big5', 'Traditional Chinese'],
    ['shift_jis', 'Japanese'],
    ['euc-kr', 'Korean'],
  ]);
</script>

<Notice tone="warn" title="Check the accents in the names">
  <Field label="Alphabet" hint="The file does not say which it uses. Try another if names look wrong.">
    {#snippet children(control)}
      <select {...control} value={encoding} onchange={(event) => onchange(event.currentTarget.value)}>
        {#each new Set([...ENCODINGS.keys(), encoding]) as value (value)}
          <option {value}>{ENCODINGS.get(value) ?? value}</option>
        {/each}
      </select>
    {/snippet}
  </Field>
</Notice>
