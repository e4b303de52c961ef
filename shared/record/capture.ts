/** Copies a file's rows before any test runs, because a test may change the instances that it gets. */
import type { RecordedFile, Row, Table } from '../model.js';
import { REDACTED, type FileRecord, type RecordRequest, type RowRecord } from './protocol.js';
import { quiet, SecretFinder } from './secrets.js';
import { toJson } from './value.js';

export interface Capture {
  record: FileRecord;
  /** The runner's object for each of `record.tests`. */
  nodes: object[];
}

export function capture(file: RecordedFile, { redact }: RecordRequest): Capture {
  const record: FileRecord = { tables: [], rows: [], tests: [], secrets: [] };
  const isRedacted = (name: string): boolean => {
    const lowerCase = name.toLowerCase();
    return redact.some((part) => lowerCase.includes(part));
  };
  const secrets = new SecretFinder(isRedacted);
  const tablePosition = listOnce(record.tables, ({ site, template }: Table) => ({
    file: site.file,
    line: site.line,
    column: site.column,
    template,
  }));

  const rowPosition = listOnce(record.rows, (row: Row): RowRecord => {
    const args: RowRecord['args'] = [];
    // Also by position: a title can print a value that has no name.
    let shortSecrets = row.values.flatMap((value) => secrets.find(value, false));
    for (const [name, read] of row.names) {
      const isHidden = isRedacted(name);
      try {
        const value = quiet(read());
        shortSecrets = shortSecrets.concat(secrets.find(value, isHidden));
        args.push([name, isHidden ? REDACTED : toJson(value, isRedacted)]);
      } catch (error) {
        const thrown = toJson(error, isRedacted);
        args.push([name, isHidden ? REDACTED : `[threw ${typeof thrown === 'string' ? thrown : 'a value'}]`]);
      }
    }
    return {
      table: tablePosition(row.table),
      index: row.index,
      args,
      shortSecrets: shortSecrets.length > 0 ? [...new Set(shortSecrets)] : undefined,
    };
  });

  const nodes: object[] = [];
  for (const { node, rows, ownRow, skipReason } of file.tests()) {
    if (rows.length === 0) continue;
    nodes.push(node);
    record.tests.push({ rows: rows.map(rowPosition), plain: ownRow ? undefined : true, skipReason });
  }
  record.secrets = [...secrets.distinctive];
  return { record, nodes };
}

/** Gives an item's position in the list, and adds it on first sight. */
function listOnce<Item, Entry>(list: Entry[], toEntry: (item: Item) => Entry): (item: Item) => number {
  const positions = new Map<Item, number>();
  return (item) => {
    let position = positions.get(item);
    if (position === undefined) positions.set(item, (position = list.push(toEntry(item)) - 1));
    return position;
  };
}
