/** The SWC plugin is Wasm that only SWC loads, so its options are all that there is to import. */
export type { Options } from '../dist/types/babel-plugin/options.js';
