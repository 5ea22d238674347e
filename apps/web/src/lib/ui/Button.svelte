<!-- @component A button, or with `href` a link that looks like one. A form's button needs type="submit". -->
<script lang="ts">
  import type { HTMLAnchorAttributes, HTMLButtonAttributes } from 'svelte/elements';
  import Icon, { type IconName } from './Icon.svelte';

  type Props = HTMLButtonAttributes &
    Pick<HTMLAnchorAttributes, 'href' | 'download' | 'target'> & {
      variant?: 'primary' | 'secondary' | 'quiet' | 'danger';
      size?: 'normal' | 'large';
      icon?: IconName;
      /** Ignores presses but, unlike `disabled`, keeps the keyboard's focus. */
      busy?: boolean;
    };

  let {
    variant = 'secondary',
    size = 'normal',
    type = 'button',
    busy = false,
    icon,
    href,
    onclick,
    children,
    ...rest
  }: Props = $props();
</script>

<svelte:element
  this={href ? 'a' : 'button'}
  {...rest}
  {...href ? { href } : { type }}
  {...{ onclick: busy ? (event: Event) => event.preventDefault() : onclick }}
  class={['button', variant, size, rest.class]}
  aria-disabled={busy || undefined}
>
  {#if icon}<Icon name={icon} />{/if}
  {@render children?.()}
</svelte:element>

<style>
  .button {
    transition: background-color 120ms;
  }

  .button:hover {
    background: var(--surface-sunken);
  }

  .primary {
    border-color: transparent;
    background: var(--accent);
    color: var(--on-accent);
  }

  .primary:hover {
    background: var(--accent-strong);
  }

  .quiet {
    padding-inline: var(--space-3);
    border-color: transparent;
    background: none;
    color: var(--accent);
  }

  .danger {
    border-color: var(--bad);
    color: var(--bad);
  }

  .large {
    min-height: 3.5rem;
    padding-inline: var(--space-5);
    font-size: var(--text-lg);
  }

  .button:disabled {
    opacity: 0.5;
  }

  [aria-disabled] {
    cursor: progress;
  }
</style>
