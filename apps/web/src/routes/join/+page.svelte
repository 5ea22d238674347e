<script lang="ts">
  import CodeForm from '#lib/live/CodeForm.svelte';
  import Page from '#lib/ui/Page.svelte';
</script>

<Page
  width="narrow"
  title="Join a class"
  lead="Type the code that is on the projector. If you were in already, you get your place back."
>
  <CodeForm />
</Page>
