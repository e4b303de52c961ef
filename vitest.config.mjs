import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

// Most tests here start a real runner or compiler in a child process.
const common = {
  testTimeout: 600_000,
  hookTimeout: 900_000,
  // Node loads the built package, as it does for a user.
  server: { deps: { external: [/\/dist\//] } },
};

/** These take minutes. Started late, one would keep a single core busy after all else has ended. */
const LONGEST = /(?:e2e\/cases|generated\/generated|setups\/[^/]+)\.test\.mjs$/;

class LongestFirst extends BaseSequencer {
  async sort(files) {
    const rank = ({ moduleId }) => (LONGEST.test(moduleId) ? 0 : 1);
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

export default defineConfig({
  test: {
    globalSetup: 'tests/support/setup.mjs',
    // By default one core is kept for Vitest itself, which here only waits.
    maxWorkers: Math.min(availableParallelism(), 8),
    sequence: { sequencer: LongestFirst },
    projects: [
      { test: { name: 'main', include: ['tests/**/*.test.mjs'], exclude: ['tests/setups/**'], ...common } },
      {
        test: {
          name: 'setups',
          include: ['tests/setups/*.test.mjs'],
          globalSetup: 'tests/setups/support/pack.mjs',
          ...common,
        },
      },
    ],
  },
});
