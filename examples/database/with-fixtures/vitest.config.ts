import { defineConfig } from 'vitest/config';

// A fixture cannot see a row, so each engine is a project, and every file runs once in each.
export default defineConfig({
  test: {
    projects: (['pg', 'sqlite'] as const).map((engine) => ({
      test: {
        name: engine,
        provide: { engine },
        isolate: false,
        maxWorkers: 1,
        testTimeout: 120_000,
        hookTimeout: 120_000,
      },
    })),
  },
});
