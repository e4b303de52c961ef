import type babelPlugin from '../dist/types/babel-plugin.js';

/** The SWC plugin is Wasm that only SWC loads, so its options are all that there is to import. */
export type Options = NonNullable<Parameters<typeof babelPlugin>[1]>;
