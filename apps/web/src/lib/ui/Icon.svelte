<!-- @component A decorative icon in the text's size and colour. Say its meaning in words beside it. -->
<script module lang="ts">
  const circle = 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18';
  const paths = {
    check: 'm5 13 4.5 4.5L19 7',
    cross: 'M6 6l12 12M18 6 6 18',
    info: `${circle}M12 11v5M12 8v.01`,
    warning: 'M12 4 2.5 20h19zM12 10v4M12 17v.01',
    clock: `${circle}M12 7v5l3 2`,
    lock: 'M5 11h14v9H5zM8 11V8a4 4 0 0 1 8 0v3',
    plus: 'M12 5v14M5 12h14',
    left: 'M19 12H5l6-6m-6 6 6 6',
    right: 'M5 12h14l-6-6m6 6-6 6',
    up: 'M12 19V5l-6 6m6-6 6 6',
    down: 'M12 5v14l-6-6m6 6 6-6',
    play: 'M7 5v14l12-7z',
    pause: 'M8 5v14M16 5v14',
    replay: 'M4 4v5h5M4.5 9A8 8 0 1 1 4 13',
    copy: 'M9 9h11v11H9zM5 15H4V4h11v1',
    download: 'M12 4v11l-5-5m5 5 5-5M5 20h14',
    screen: 'M3 5h18v11H3zM12 16v4M8 20h8',
    people: 'M9 5a3 3 0 1 0 0 6 3 3 0 0 0 0-6M3 20a6 6 0 0 1 12 0M16 5a3 3 0 0 1 0 6M18 15a6 6 0 0 1 3 5',
  };
  export type IconName = keyof typeof paths;
</script>

<script lang="ts">
  let { name }: { name: IconName } = $props();
</script>

<svg viewBox="0 0 24 24" aria-hidden="true"><path d={paths[name]} /></svg>

<style>
  svg {
    flex: none;
    width: 1.2em;
    height: 1.2em;
    fill: none;
    stroke: currentcolor;
    stroke-linecap: round;
    stroke-linejoin: round;
    stroke-width: 2.25;
    vertical-align: -0.22em;
  }
</style>
