<script lang="ts">
  import { resolve } from '$app/paths';
</script>

<h1><a href={resolve('/')}>Second Chance</a></h1>
