/** Copies a file's rows before any test runs, because a test may change the instances that it gets. */
import { toJson } from '../../shared/util/to-json.js';
import type { RecordedFile, Row, Table } from './seam.js';
import { JsonList } from './json-list.js';
import {
  REDACTED,
  type FileRecord,
  type Json,
  type RecordRequest,
  type RowRecord,
  type TableRecord,
  type TestKey,
  type TestRecord,
} from './protocol.js';
import { join, NONE, quiet, SecretFinder } from './secrets.js';
import { SecretNames } from './sensitive.js';

/** Gives the key for the runner's object of a test. It is asked in the order of the tree. */
type KeyOf = (node: object) => TestKey;

interface List<Item> {
  readonly length: number;
  push(item: Item): number;
}

/** `listsAll` is for a reporter that has no other way to learn of a plain test that never starts. */
export function capture(
  file: RecordedFile,
  request: RecordRequest,
  keyOf: KeyOf,
  listsAll = false,
): FileRecord {
  const lists: Pick<FileRecord, 'rows' | 'tests'> = { rows: [], tests: [] };
  return Object.assign(lists, captureInto(lists, file, request, keyOf, listsAll));
}

/** The same as JSON. As objects, the copies of all rows would take several times the memory. */
export function captureAsJson(file: RecordedFile, request: RecordRequest, keyOf: KeyOf): string {
  const lists = { rows: new JsonList<RowRecord>(), tests: new JsonList<TestRecord>() };
  const rest = JSON.stringify(captureInto(lists, file, request, keyOf, false));
  return `{"rows":${lists.rows.end()},"tests":${lists.tests.end()},${rest.slice(1)}`;
}

function captureInto(
  lists: { rows: List<RowRecord>; tests: List<TestRecord> },
  file: RecordedFile,
  request: RecordRequest,
  keyOf: KeyOf,
  listsAll: boolean,
): Omit<FileRecord, 'rows' | 'tests'> {
  const hidden = new Set<string>();
  const hider = new SecretNames(request, (name) => hidden.add(name));
  // It searches deeper than the report shows, so the names that it meets are not listed as hidden.
  const finder = new SecretFinder(new SecretNames(request));
  const tables: TableRecord[] = [];
  let secretsOfRow = NONE;

  function valueOf(read: () => unknown, isHidden: boolean): Json {
    try {
      const value = quiet(read());
      secretsOfRow = join(secretsOfRow, finder.search(value, isHidden));
      return isHidden ? REDACTED : toJson(value, hider);
    } catch (error) {
      const thrown = toJson(error, hider);
      return isHidden ? REDACTED : `[threw ${typeof thrown === 'string' ? thrown : 'a value'}]`;
    }
  }

  const tablePosition = memoize(({ site: { file, line, column }, loopSite, template }: Table) => {
    const loop = loopSite?.file === file ? `${loopSite.line}:${loopSite.column}` : undefined;
    return tables.push({ file, line, column, loop, template }) - 1;
  });

  let lastNames: string[] = [];
  function addRow(row: Row): number {
    const readers = row.names;
    const repeatsNames = lists.rows.length > 0 && haveSameKeys(readers, lastNames);
    const names = repeatsNames ? lastNames : (lastNames = [...readers.keys()]);
    const peek = (name: string): unknown => {
      const read = readers.get(name);
      return read?.plain && read();
    };
    secretsOfRow = NONE;
    const values = names.map((name) => valueOf(readers.get(name)!, hider.hidesKey(name, names, peek)));
    // Also by position: a title can print a value that has no name.
    for (const value of row.values) secretsOfRow = join(secretsOfRow, finder.search(value, false));

    const table = tablePosition(row.table);
    const secrets = secretsOfRow === NONE ? undefined : secretsOfRow;
    return (
      lists.rows.push({
        table,
        index: row.index,
        names: repeatsNames ? undefined : names,
        values,
        secrets,
      }) - 1
    );
  }
  // Only the row of a `describe` is met more than once.
  const sharedRowPosition = memoize(addRow);

  for (const { node, rows, ownRow, written, skipReason, knownFailure, leftOut } of file.tests()) {
    if (!listsAll && rows.length === 0 && knownFailure === undefined && !leftOut) continue;
    lists.tests.push({
      key: keyOf(node),
      rows: rows.map((row) => (row === ownRow ? addRow(row) : sharedRowPosition(row))),
      plain: ownRow ? undefined : true,
      written: written && !ownRow ? { site: siteKey(written.site), title: written.title } : undefined,
      skipReason,
      knownFailure,
      leftOut,
    });
  }
  return { tables, secrets: finder.secrets, hidden: hidden.size > 0 ? [...hidden] : undefined };
}

const siteKey = ({ file, line, column }: Table['site']): string => `${file}:${line}:${column}`;

function haveSameKeys(readers: Row['names'], names: readonly string[]): boolean {
  let at = 0;
  for (const name of readers.keys()) if (name !== names[at++]) return false;
  return at === names.length;
}

function memoize<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) known.set(key, (value = compute(key)));
    return value;
  };
}
