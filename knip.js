export default {
  workspaces: {
    '.': { entry: ['scripts/*.js'] },
    'packages/core': { entry: ['src/index.ts'] },
    'apps/server': {},
  },
};
