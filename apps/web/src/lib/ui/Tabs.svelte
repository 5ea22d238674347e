<!-- @component Links to sibling routes. The tab whose address is the longest prefix of the page's is current. -->
<script lang="ts">
  import { page } from '$app/state';

  let { label, tabs }: { label: string; tabs: readonly { href: string; label: string }[] } = $props();

  const current = $derived(
    tabs
      .filter(({ href }) => `${page.url.pathname}/`.startsWith(`${new URL(href, page.url.href).pathname}/`))
      .sort((a, b) => b.href.length - a.href.length)[0],
  );
</script>

<nav class="no-print" aria-label={label}>
  {#each tabs as tab (tab.href)}
    <a href={tab.href} aria-current={tab.href === current?.href ? 'page' : undefined}>{tab.label}</a>
  {/each}
</nav>

<style>
  nav {
    display: flex;
    flex-wrap: wrap;
    border-bottom: 1px solid var(--border);
  }

  a {
    display: flex;
    align-items: center;
    min-height: var(--target);
    padding-inline: var(--space-3);
    color: var(--text-muted);
    font-weight: 650;
    text-decoration: none;
  }

  a:hover,
  a[aria-current] {
    color: var(--accent);
  }

  a[aria-current] {
    box-shadow: inset 0 -3px var(--accent);
  }
</style>
