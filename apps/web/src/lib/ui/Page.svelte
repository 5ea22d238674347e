<!-- @component A screen's column, with its one h1 and the browser's title. The root layout supplies <main>. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    lead?: string;
    width?: 'narrow' | 'medium' | 'wide';
    back?: { href: string; label: string };
    actions?: Snippet;
    children?: Snippet;
  }

  let { title, lead, width = 'wide', back, actions, children }: Props = $props();
</script>

<svelte:head><title>{title} · Second Chance</title></svelte:head>

<div class="page stack {width}">
  <div class="row spread">
    <div class="heading stack">
      {#if back}<a class="back no-print" href={back.href}>
          <span aria-hidden="true">←</span>
          {back.label}
        </a>{/if}
      <h1>{title}</h1>
      {#if lead}<p class="muted">{lead}</p>{/if}
    </div>
    {#if actions}<div class="row no-print">{@render actions()}</div>{/if}
  </div>
  {@render children?.()}
</div>

<style>
  .page {
    --gap: var(--space-5);
    max-width: 76rem;
    margin-inline: auto;
    padding: var(--space-5) var(--space-4) var(--space-6);
  }

  .medium {
    max-width: 50rem;
  }

  .narrow {
    max-width: 29rem;
  }

  .heading {
    --gap: var(--space-1);
  }

  p {
    max-width: 46rem;
  }

  .back {
    align-self: start;
    margin-top: calc(-1 * var(--space-3));
    padding-block: 0.625rem;
    font-weight: 650;
    text-decoration: none;
  }

  @media print {
    .page {
      max-width: none;
      padding: 0;
    }
  }
</style>
