import { defineConfig } from 'vitest/config';

// Most tests here start a real runner or compiler in a child process.
const common = {
  testTimeout: 180_000,
  hookTimeout: 600_000,
  // Node loads the built package, as it does for a user.
  server: { deps: { external: [/\/dist\//] } },
};

export default defineConfig({
  test: {
    globalSetup: 'tests/support/setup.mjs',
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
