/** The entry for CommonJS, which requires a part when it is needed, and for bundlers, which get all parts at once. */
import { adapter } from '../runners/jest/index.js';
import { loadPartsWith } from '../util/realm.js';

/** Written by the build. */
declare const PARTS: Record<string, () => unknown>;

// Jest loads the runtime for each test file, and one module costs it less than two.
loadPartsWith((name) => (name === 'jest' ? { adapter } : PARTS[name]!()));

export * from '../runtime.js';
