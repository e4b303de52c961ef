/** All that the reporter takes from the runtime. No other file of reporter/ imports from shared/. */
export type { Reader, RecordedFile, RecordedTest, Row, Table } from '../../shared/model.js';
