/** The part `mocha`. It is an entry too, so that `each-hooks/mocha` loads one file and no other runner's adapter. */
export { adapter } from '../runners/mocha/index.js';
export { forFile } from '../runtime.js';
