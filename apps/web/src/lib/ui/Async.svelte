<!--
@component Loading, error and retry around a request. It loads again when state that `load` reads changes:
`<Async load={() => fetchDecks(id)}>{#snippet children(decks, reload)}…{/snippet}</Async>`
`reload` keeps the old content on screen until the new has come.
-->
<script lang="ts" generics="Value">
  import type { Snippet } from 'svelte';
  import Button from './Button.svelte';
  import { errorMessage } from './error-message.ts';
  import Loading from './Loading.svelte';
  import Notice from './Notice.svelte';

  interface Props {
    load: () => Promise<Value>;
    children: Snippet<[Value, () => Promise<void>]>;
  }

  let { load, children }: Props = $props();
  let outcome = $state.raw<{ value: Value } | { error: string }>();
  let latest = 0;

  async function reload(): Promise<void> {
    const request = ++latest;
    const settled = await load().then(
      (value) => ({ value }),
      (error: unknown) => ({ error: errorMessage(error) }),
    );
    if (request === latest) outcome = settled;
  }

  function restart(): void {
    outcome = undefined;
    void reload();
  }

  $effect(restart);
</script>

{#if !outcome}
  <Loading />
{:else if 'value' in outcome}
  {@render children(outcome.value, reload)}
{:else}
  <Notice tone="bad" title="This could not be loaded">
    <p>{outcome.error}</p>
    <Button icon="replay" onclick={restart}>Try again</Button>
  </Notice>
{/if}
