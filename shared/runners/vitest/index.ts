/** The adapter for Vitest. */
import type { Adapter } from '../../file/adapter.js';
import { vitestFile } from './files.js';

export const adapter: Adapter = {
  setUpAdvice: `Add this to the Vitest config:
  plugins: [eachHooks()], with import eachHooks from 'each-hooks/vite-plugin'
If it is there, the usual causes are:
  - An entry of "projects" that has a config file of its own needs the line there.
  - A helper in node_modules is not transformed unless "server.deps.inline" lists it.
  - The config is not picked up. A vitest.config file takes the place of vite.config.`,
  currentFile: vitestFile,
};
