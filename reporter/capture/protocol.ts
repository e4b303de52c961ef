/** What a test process and a reporter say to each other. Private to one version of this package. */
import { REDACTED, type Json } from '../../shared/util/to-json.js';

export { REDACTED, type Json };

/** Names the request in Jest's environment and Vitest's provided context, and the answer in a file's `meta`. */
export const CHANNEL = 'EACH_HOOKS_RECORD';

/** A letter for its kind, then the secret: a text, the digits of a number, or bytes in hexadecimal. */
export type Secret = `${'t' | 'n' | 'b'}${string}`;

/** Finds the runner's result for a test: Vitest's task id, or a position in Jest's list of results. */
export type TestKey = string | number;

export interface RecordRequest {
  /** Parts of the names whose values are hidden. */
  redact: readonly string[];
  /** Names that are no secrets. */
  reveal: readonly string[];
}

export interface JestRecordRequest extends RecordRequest {
  folder: string;
}

export interface TableRecord {
  file: string;
  line: number;
  column: number;
  /** For a test in a loop of the same file, the loop's `line:column`. */
  loop?: string;
  template?: string;
}

export interface RowRecord {
  /** A position in `FileRecord.tables`. */
  table: number;
  index: number;
  /** Left out when they are those of the row before, as they nearly always are. */
  names?: string[];
  values: Json[];
  /** Positions in `FileRecord.secrets`. */
  secrets?: readonly number[];
}

export interface TestRecord {
  key?: TestKey;
  /** Positions in `FileRecord.rows`, outermost first. Empty for a test outside tables. */
  rows: number[];
  /** Set when the test has no row of its own, only those of enclosing `describe` tables. */
  plain?: true;
  /** Of such a test: where it is written, and its title as written. Early transforms recorded neither. */
  written?: { site: string; title?: string };
  skipReason?: string;
  /** A condition or a rerun left it out. */
  leftOut?: true;
  knownFailure?: string;
}

export interface FileRecord {
  tables: TableRecord[];
  rows: RowRecord[];
  /** In the order in which they were registered. */
  tests: TestRecord[];
  /** What the reporter has to remove from titles, errors and other values. */
  secrets: Secret[];
  /** The columns and keys whose values were hidden. */
  hidden?: string[];
}

/** The most that is kept of one attachment, and of all in a run. */
export const MAX_ATTACHMENT_BYTES = 10e6;
export const MAX_ATTACHED_BYTES = 200e6;

/** Over a limit, it has neither `text` nor `base64`. */
export interface AttachmentRecord {
  name: string;
  bytes: number;
  text?: string;
  base64?: string;
}

/** What becomes known of a test only as it runs. */
export interface TestNotes {
  setupMs?: number;
  /** The part of `setupMs` that was spent in hooks, which Mocha leaves out of a test's duration. */
  hooksMs?: number;
  attachments?: AttachmentRecord[];
}

/**
 * Jest's results have no room for our data, so a test file writes it in three parts: its record and its outline
 * before the first test, and its ending after the last. In the record, a key is a position in the outline.
 */
export type Part = 'record' | 'outline' | 'ending';

/** The titles of a file's tests, for when the file gives no results. */
export interface JestOutline {
  path: string;
  blocks: { path: string[]; titles: string[] }[];
}

/** What it takes to recognise a file's results. */
export interface JestEnding {
  path: string;
  fingerprint: number;
  /** When the file's first test started. Jest 30 repeats this in its results. */
  startedAt: number | null | undefined;
  /** Where each test of the outline stands in the results, if they were shuffled. */
  positions?: number[];
  /** By a test's position in the results. */
  notes?: (TestNotes | null)[];
  /** For each of the file's errors outside tests, whether an `afterAll` threw it. */
  areFromHooks?: boolean[];
}

/** Mocha has no event for a test that it does not reach, so the titles come along. */
export interface MochaRecord extends FileRecord {
  path: string;
  /** For each of `tests`: the enclosing titles, then its own. */
  titles: string[][];
  /** The ids of those under `.skip`. */
  pending: string[];
  /** By a test's id. Filled in as the tests run. */
  notes: Record<TestKey, TestNotes>;
}

/** Adds one test to a file's fingerprint, which starts at 0. A hash, because the titles of a large file are megabytes. */
export function addToFingerprint(
  hash: number,
  title: string,
  duration: number | null | undefined,
  failed: boolean,
): number {
  // In 32 bits, because a division for each character is slow.
  let ofTitle = 0;
  for (let at = 0; at < title.length; at++) ofTitle = (ofTitle * 8191 + title.charCodeAt(at)) | 0;
  hash = (hash * 8191 + (duration ?? -1) * 2 + (failed ? 3 : 2)) % PRIME;
  return (hash * 8191 + (ofTitle >>> 0)) % PRIME;
}

/** Small enough that no product above loses a digit. */
const PRIME = 2 ** 40 - 87;
