/** All that the reporter takes from the runtime. No other file of reporter/ imports from shared/. */
export type {
  Reader,
  RecordedFile,
  RecordedTest,
  RecordedRow as Row,
  RecordedTable as Table,
} from '../../shared/listener.js';
