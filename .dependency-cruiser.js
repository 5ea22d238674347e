const CORE = '^packages/core/src';

/** From the bottom up. A folder may import only those before it. */
const LAYERS = ['hardware', 'policies', 'input', 'kernel', 'analysis', 'quiz', 'protocol'];

const layerRules = LAYERS.slice(0, -1).map((layer, index) => ({
  name: `${layer}-imports-only-lower-layers`,
  severity: 'error',
  from: { path: `${CORE}/${layer}/`, pathNot: '\\.test\\.ts$' },
  to: { path: `${CORE}/(${LAYERS.slice(index + 1).join('|')})/` },
}));

export default {
  forbidden: [
    ...layerRules,
    // A component may import itself: that is how Svelte recurses.
    {
      name: 'no-cycles',
      severity: 'error',
      from: { path: '^(.+)$' },
      to: { circular: true, pathNot: '^$1$' },
    },
    { name: 'core-knows-no-app', severity: 'error', from: { path: '^packages/' }, to: { path: '^apps/' } },
    {
      name: 'core-runs-in-a-browser',
      severity: 'error',
      from: { path: CORE, pathNot: '\\.test\\.ts$' },
      to: { dependencyTypes: ['core'] },
    },
    {
      name: 'apps-are-strangers',
      severity: 'error',
      from: { path: '^apps/([^/]+)/' },
      to: { path: '^apps/', pathNot: '^apps/$1/' },
    },
    {
      name: 'the-product-imports-no-test-code',
      severity: 'error',
      from: { path: '/src/', pathNot: '\\.test\\.ts$' },
      to: { path: '^(apps|packages)/[^/]+/(test|bench)/' },
    },
    {
      // An import that is not followed would escape every rule above. SvelteKit supplies the `$` modules.
      name: 'imports-resolve',
      severity: 'error',
      from: {},
      to: { couldNotResolve: true, pathNot: '^(\\./)?\\$' },
    },
  ],
  options: {
    exclude: { path: '^(apps|packages)/[^/]+/(dist|build|\\.svelte-kit)/' },
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'node', 'default', 'svelte'],
    },
  },
};
