import eachHooks from 'each-hooks/vite-plugin';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [eachHooks()],
  test: {
    dir: 'test',
    // One worker that keeps its modules, so that each engine is opened once for the whole run.
    isolate: false,
    maxWorkers: 1,
    reporters: ['verbose', 'each-hooks/vitest-reporter'],
  },
});
