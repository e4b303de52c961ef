/** The entry for CommonJS, which requires a part when it is needed, and for bundlers, which get all parts at once. */
import { loadPartsWith } from '../util/realm.js';

/** Written by the build. */
declare const PARTS: Record<string, () => unknown>;

loadPartsWith((name) => PARTS[name]!());

export * from '../runtime.js';
