import { defineConfig } from 'vitest/config';

// Most tests here start a real runner or compiler in a child process.
const timeouts = { testTimeout: 180_000, hookTimeout: 600_000 };

export default defineConfig({
  test: {
    projects: [
      { test: { name: 'main', include: ['tests/**/*.test.mjs'], exclude: ['tests/setups/**'], ...timeouts } },
      { test: { name: 'setups', include: ['tests/setups/*.test.mjs'], ...timeouts } },
    ],
  },
});
