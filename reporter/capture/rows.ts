/** Copies a file's rows before any test runs, because a test may change the instances that it gets. */
import type { RecordedFile, Row, Table } from './seam.js';
import { REDACTED, type FileRecord, type Json, type RecordRequest } from './protocol.js';
import { quiet, SecretFinder } from './secrets.js';
import { toJson } from './value.js';

export interface Capture {
  record: FileRecord;
  /** The runner's object for each of `record.tests`. */
  nodes: object[];
}

export function capture(file: RecordedFile, { redact }: RecordRequest): Capture {
  const record: FileRecord = { tables: [], rows: [], tests: [], secrets: [] };
  const isRedacted = memoize((name: string) => redact.some((part) => name.toLowerCase().includes(part)));
  const secrets = new SecretFinder(isRedacted);

  function valueOf(name: string, read: () => unknown): Json {
    const isHidden = isRedacted(name);
    try {
      const value = quiet(read());
      secrets.search(value, isHidden);
      return isHidden ? REDACTED : toJson(value, isRedacted);
    } catch (error) {
      const thrown = toJson(error, isRedacted);
      return isHidden ? REDACTED : `[threw ${typeof thrown === 'string' ? thrown : 'a value'}]`;
    }
  }

  const tablePosition = memoize(({ site, template }: Table) => {
    return record.tables.push({ file: site.file, line: site.line, column: site.column, template }) - 1;
  });

  let lastNames: string[] | undefined;
  const rowPosition = memoize((row: Row) => {
    const names: string[] = [];
    const values: Json[] = [];
    row.names.forEach((read, name) => {
      names.push(name);
      values.push(valueOf(name, read));
    });
    // Also by position: a title can print a value that has no name.
    row.values.forEach((value) => secrets.search(value, false));

    const repeatsNames =
      lastNames?.length === names.length && lastNames.every((name, at) => name === names[at]);
    lastNames = names;
    return (
      record.rows.push({
        table: tablePosition(row.table),
        index: row.index,
        names: repeatsNames ? undefined : names,
        values,
        shortSecrets: secrets.takeShort(),
      }) - 1
    );
  });

  const nodes: object[] = [];
  file.tests().forEach(({ node, rows, ownRow, skipReason }) => {
    if (rows.length === 0) return;
    nodes.push(node);
    record.tests.push({
      key: undefined,
      rows: rows.map(rowPosition),
      plain: ownRow ? undefined : true,
      skipReason,
    });
  });
  record.secrets = [...secrets.distinctive];
  return { record, nodes };
}

function memoize<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) known.set(key, (value = compute(key)));
    return value;
  };
}
