export default {
  hosts: ['Vitest with the Vite plugin'],
  project: () => ({ config: { sequence: { hooks: 'list' } } }),
};
