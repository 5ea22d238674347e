<script lang="ts">
  import { goto } from '$app/navigation';
  import { resolve } from '$app/paths';
  import SignInPage from '#lib/accounts/SignInPage.svelte';
  import { refreshStatus, status } from '#lib/accounts/status.svelte.ts';
  import Async from '#lib/ui/Async.svelte';

  $effect(() => {
    if (status.account) void goto(resolve('/teach'), { replace: true });
  });
</script>

<Async load={refreshStatus}><SignInPage /></Async>
