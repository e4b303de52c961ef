import eachHooks from 'each-hooks/vite-plugin';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [eachHooks()],
  test: { reporters: ['verbose', 'each-hooks/vitest-reporter'], testTimeout: 120_000, hookTimeout: 120_000 },
});
