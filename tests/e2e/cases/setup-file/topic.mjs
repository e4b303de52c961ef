// A setup file, `bareHooks` off and a name filter.
export default {
  hosts: ['Jest with Babel', 'Jest with SWC', 'Vitest with the Vite plugin', 'Vitest with SWC'],
  plugin: { bareHooks: false },
  project: ({ runner }) => ({
    config:
      runner === 'jest'
        ? { setupFilesAfterEnv: ['./setup.ts'] }
        : { setupFiles: ['./setup.ts'], globals: true },
    args: ['-t', 'chosen'],
  }),
};
