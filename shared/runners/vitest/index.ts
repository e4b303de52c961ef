/** The Vitest adapter. */
import type { Adapter } from '../../file/adapter.js';
import type { TestFile } from '../../file/test-file.js';
import { textAskingFor } from './call.js';
import { vitestFile } from './files.js';
import { findWorker } from './internals.js';
import { OWN_ARGUMENTS } from './own-names.js';

export const vitest: Adapter<TestFile> = {
  supported: 'Vitest 3, 4 and 5',
  ownArguments: OWN_ARGUMENTS,
  setUpAdvice: `Add this to the Vitest config:
  plugins: [eachHooks()], with import eachHooks from 'each-hooks/vite-plugin'
If it is there, the usual causes are:
  - An entry of "projects" that has a config file of its own needs the line there.
  - A helper in node_modules is not transformed unless "server.deps.inline" lists it.
  - The config is not picked up. A vitest.config file takes the place of vite.config.`,
  // The keys stand twice, because Vitest reads the second parameter of an `around` hook and the first of any other.
  textOfMarked: (keys) => textAskingFor(keys).replace(/\{.*?\}/, '$&, $&'),
  isActive: () => findWorker() !== undefined,
  currentFile: vitestFile,
};
