<script lang="ts">
  import { resolve } from '$app/paths';
  import { page } from '$app/state';
  import SignInPage from '#lib/accounts/SignInPage.svelte';
  import { refreshStatus, signOut, status } from '#lib/accounts/status.svelte.ts';
  import Async from '#lib/ui/Async.svelte';
  import Button from '#lib/ui/Button.svelte';
  import Notice from '#lib/ui/Notice.svelte';
  import Tabs from '#lib/ui/Tabs.svelte';
  import { Task } from '#lib/ui/task.svelte.ts';

  let { children: content } = $props();
  const leaving = new Task();

  const tabs = [
    { href: resolve('/teach'), label: 'Sessions' },
    { href: resolve('/teach/decks'), label: 'Decks' },
    { href: resolve('/teach/courses'), label: 'Courses' },
    { href: resolve('/teach/account'), label: 'Account' },
  ];
  // The console needs the whole height of a laptop's screen.
  const inConsole = $derived(page.route.id?.endsWith('/sessions/[id]'));
</script>

<!-- The form stands in for the page, so that signing in leads to the address that was asked for. -->
<Async load={refreshStatus}>
  {#if !status.account}
    <SignInPage />
  {:else}
    {#if !inConsole}
      <div class="bar row no-print">
        <div class="tabs"><Tabs label="Teaching" {tabs} /></div>
        <Button variant="quiet" busy={leaving.busy} onclick={() => leaving.run(signOut)}>Sign out</Button>
        {#if leaving.error}<Notice tone="bad">{leaving.error}</Notice>{/if}
      </div>
    {/if}
    {@render content()}
  {/if}
</Async>

<style>
  .bar {
    max-width: 76rem;
    margin-inline: auto;
    padding: var(--space-2) var(--space-4) 0;
  }

  .tabs {
    flex: 1 1 auto;
  }
</style>
