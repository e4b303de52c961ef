export default {
  hosts: ['Jest with Babel', 'Vitest with the Vite plugin'],
  project: ({ runner }) =>
    runner === 'jest' ? { nodeArgs: ['--expose-gc'] } : { config: { execArgv: ['--expose-gc'] } },
};
