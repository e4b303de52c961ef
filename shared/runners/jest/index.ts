/** The adapter for Jest. */
import type { Adapter } from '../../file/adapter.js';
import type { TestFile } from '../../file/test-file.js';
import { findState } from './internals.js';
import { JestRunner } from './runner.js';

/** Each test file has a global object of its own, and so a runtime of its own. */
let current: TestFile | undefined;

export const adapter: Adapter = {
  setUpAdvice: `Add the line for your transform:
  Babel    plugins: ['each-hooks/babel-plugin']
  SWC      jsc: { experimental: { plugins: [['each-hooks/swc-plugin', {}]] } }
  ts-jest  astTransformers: { before: ['each-hooks/ts-jest'] }
If it is there, the usual causes are:
  - Each entry of Jest's "projects" needs the line in its own transform.
  - A helper in node_modules is not transformed unless "transformIgnorePatterns" lets it through.
  - The config is not picked up. A .babelrc covers only its own package, and Jest's cache may be stale (--no-cache).`,
  setUpFileAdvice: 'A setup file that calls it goes in setupFilesAfterEnv, not setupFiles.',
  currentFile() {
    const state = current ? undefined : findState();
    return (current ??= state && new JestRunner(state).file);
  },
};
