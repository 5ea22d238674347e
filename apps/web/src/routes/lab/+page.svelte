<script lang="ts">
  import { resolve } from '$app/paths';
  import { LAB_TOPICS } from '#lib/lab/topics.ts';
  import Page from '#lib/ui/Page.svelte';
</script>

<Page
  title="Lab"
  lead="Every figure here is a live simulation that runs in your browser. Change the scenario, step through it, and share it by its link."
>
  <ul class="grid plain-list">
    {#each LAB_TOPICS as { slug, title, question } (slug)}
      <li>
        <a href={resolve('/lab/[topic]', { topic: slug })}>
          <h2>{title}</h2>
          <p class="muted">{question}</p>
        </a>
      </li>
    {/each}
  </ul>
</Page>

<style>
  ul {
    grid-template-columns: repeat(auto-fill, minmax(min(17rem, 100%), 1fr));
  }

  a {
    display: block;
    height: 100%;
    padding: var(--space-4);
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
    background: var(--surface);
    box-shadow: var(--shadow);
    text-decoration: none;
  }

  a:hover {
    border-color: var(--accent);
  }
</style>
