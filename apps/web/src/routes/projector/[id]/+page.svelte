<script lang="ts">
  import { page } from '$app/state';
  import Projector from '#lib/live/projector/Projector.svelte';

  let { params } = $props();
</script>

<!-- The token is in the fragment, which browsers never send to a server or its logs. -->
<Projector
  sessionId={params.id}
  token={page.url.hash.slice(1)}
  address={Number(page.url.searchParams.get('address'))}
/>
