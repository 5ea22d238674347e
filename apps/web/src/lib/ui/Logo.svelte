<script lang="ts">
  import { asset } from '$app/paths';
</script>

<span class="logo"><img src={asset('favicon.svg')} alt="" /><span class="name">Second Chance</span></span>

<style>
  .logo {
    display: inline-flex;
    gap: 0.5em;
    align-items: center;
    color: var(--text);
    font-weight: 800;
    letter-spacing: -0.01em;
    white-space: nowrap;
  }

  img {
    width: 1.75em;
    height: 1.75em;
  }
</style>
