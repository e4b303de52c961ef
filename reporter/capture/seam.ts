/** All that the reporter takes from the runtime. No other file of reporter/ imports from shared/. */
export type {
  Reader,
  RecordedFile,
  RecordedTest,
  RecordedRow as Row,
  RecordedTable as Table,
} from '../../shared/listener.js';
// The adapters know where their runners keep their state. The reporter does not look for it a second time.
export { blocksAround, findState } from '../../shared/runners/jest/internals.js';
export type { Block, State, Test } from '../../shared/runners/jest/internals.js';
export { findWorker } from '../../shared/runners/vitest/internals.js';
