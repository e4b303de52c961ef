/** The adapter for Mocha. */
import type { Adapter } from '../../file/adapter.js';
import { currentRun, mochaFile } from './runs.js';

export const adapter: Adapter = {
  setUpAdvice: `Add this to .mocharc.json:
  "require": "each-hooks/mocha"
If it is there, the usual causes are:
  - It comes after the set-up file in "require", or the file was loaded before Mocha started.
  - A helper in node_modules is transformed only if it imports each-hooks.`,
  setUpFileAdvice: 'A set-up file that calls it goes in "require", after each-hooks/mocha.',
  currentFile: mochaFile,
  lateFile: () => currentRun()?.lateFile()?.file,
  // With `--delay`, a file may declare nothing until the run has begun, and by then it has to be watched.
  onModuleLoad: mochaFile,
};
