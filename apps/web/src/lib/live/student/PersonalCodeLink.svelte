<script lang="ts">
  import { resolve } from '$app/paths';
</script>

<p class="small muted">
  Did your instructor give you a personal code? <a href={resolve('/me')}>Enter it</a>, and your answers count
  in your course.
</p>
