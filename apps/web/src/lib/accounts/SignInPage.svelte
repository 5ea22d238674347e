<script lang="ts">
  import { resolve } from '$app/paths';
  import Card from '#lib/ui/Card.svelte';
  import Notice from '#lib/ui/Notice.svelte';
  import Page from '#lib/ui/Page.svelte';
  import ProviderButton from './ProviderButton.svelte';
  import SignInForm from './SignInForm.svelte';
  import { status } from './status.svelte.ts';
</script>

<Page title="Sign in to teach" width="narrow">
  {#if status.needsSetup}
    <Notice title="This server has no instructor yet">
      If it is yours, open the link that it printed in its terminal when it started.
    </Notice>
  {:else}
    <ProviderButton />
    <Card><SignInForm /></Card>
    <details>
      <summary>No account, or forgot the password?</summary>
      <p>
        A colleague can send you an invitation link. Whoever runs the server can give you a new password with
        <code>secondchance reset-password</code> and your email.
      </p>
    </details>
  {/if}
  <p class="muted">Students need no account: <a href={resolve('/join')}>join a class</a>.</p>
</Page>
