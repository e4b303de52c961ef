/** The Mocha adapter. */
import type { Adapter } from '../../file/adapter.js';
import type { TestFile } from '../../file/test-file.js';
import { OWN_ARGUMENTS } from '../done/own-names.js';
import { announcedClasses, findGlobals } from './internals.js';
import { mochaFile } from './runs.js';

export const mocha: Adapter<TestFile> = {
  supported: 'Mocha 10, 11 and 12 with the bdd or tdd interface',
  ownArguments: OWN_ARGUMENTS,
  setUpAdvice: `Add this to .mocharc.json:
  "require": "each-hooks/mocha"
If it is there, the usual causes are:
  - It comes after the set-up file in "require", or the file was loaded before Mocha started.
  - A helper in node_modules is transformed only if it imports each-hooks.`,
  setUpFileAdvice: 'A set-up file that calls it goes in "require", after each-hooks/mocha.',
  isActive: () => announcedClasses() !== undefined || findGlobals() !== undefined,
  currentFile: mochaFile,
  // With `--delay`, a file may declare nothing until the run has begun, and by then it has to be watched.
  onModuleLoad: mochaFile,
};
