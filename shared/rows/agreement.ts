/**
 * Holds the values that hooks were given against those that the test's callback receives. A wrapper or a home-made
 * `each` may add, drop or reorder arguments, and only the call shows it.
 */
import { withoutUnderscores } from '../util/spelling.js';
import { isPlainObject } from '../util/values.js';
import { type Names, readerOf, withKeys } from './names.js';
import type { Row } from './table.js';
import type { Node } from './tree.js';

const MAX_DEPTH = 8;
const MAX_SHOWN = 80;

/** Notes that a name's value is being handed out for a test. Throws if its callback has received another. */
export function take({ rows }: Node, spelling: string): void {
  const row = rows.length > 1 ? rows.findLast(({ names }) => readerOf(names, spelling)) : rows[0];
  if (!row?.isTest || !row.table.isWatched || row.taken?.includes(spelling)) return;
  row.taken = row.taken?.concat(spelling) ?? [spelling];
  const error = row.received && differenceIn(row, row.received, [spelling]);
  if (error) throw error;
}

/** The same for several names of the test's own row. Its rows share the list, which saves one for each. */
export function takeAll(test: Node, spellings: readonly string[]): void {
  const row = test.row!;
  if (row.isTest && row.table.isWatched && !row.taken && !row.received) row.taken = spellings;
  else for (const spelling of spellings) take(test, spelling);
}

/** Notes what the callback received for one of `rows`, and gives the error if that is not what was handed out. */
export function receive(rows: readonly Row[], args: readonly unknown[]): Error | undefined {
  const intact = rows.find((row) => isIntact(row, args));
  const row = intact ?? closest(rows, args);
  if (!row) return undefined;
  row.table.noteCall(row === intact);
  row.received = intact ? undefined : args;
  return row.received && row.taken && differenceIn(row, args, row.taken);
}

/** The value among a callback's arguments whose keys stand for those of the row. */
export function itemAmong(args: readonly unknown[], { item }: Row): unknown {
  if (!isPlainObject(item) || args.includes(item)) return item;
  const keys = Object.keys(item);
  return args.find((value) => isPlainObject(value) && keys.some((key) => key in value)) ?? item;
}

function isIntact({ values, passesDone, table }: Row, args: readonly unknown[]): boolean {
  const runnersOwn = passesDone || table.method === 'for' ? 1 : 0;
  for (let index = 0; index < values.length; index++)
    if (!Object.is(values[index], args[index])) return false;
  return args.length <= values.length + runnersOwn;
}

/** Several tests may be running at once, with nothing but the values to tell whose call this is. */
function closest(rows: readonly Row[], args: readonly unknown[]): Row | undefined {
  if (rows.length <= 1) return rows[0];
  const shared = (row: Row): number =>
    row.values.filter((value) => args.some((argument) => areAlike(value, argument))).length;
  return rows.reduce((best, row) => (shared(row) > shared(best) ? row : best));
}

const receivedNames = (row: Row, args: readonly unknown[]): Names =>
  withKeys(row.table.bind(args, row.values.length, row.passesDone), itemAmong(args, row));

function differenceIn(row: Row, args: readonly unknown[], spellings: Iterable<string>): Error | undefined {
  const [given, received] = [row.names, receivedNames(row, args)];
  for (const spelling of spellings) {
    const [readGiven, readReceived] = [readerOf(given, spelling), readerOf(received, spelling)];
    if (!readGiven || !readReceived) continue;
    const [ours, theirs] = [readGiven(), readReceived()];
    if (areAlike(ours, theirs)) continue;
    return row.table.site.error(
      `in ${row.table}, the row has ${show(ours)} for "${withoutUnderscores(spelling)}", but the callback received ` +
        `${show(theirs)}, so a hook cannot get the value that the test gets. A wrapper or a home-made each changes ` +
        'the arguments. Make it pass the row on unchanged, with its own arguments last, or use object rows and ask by key.',
    );
  }
  return undefined;
}

/** A wrapper may copy a row, and a rest parameter is a new array each time. */
function areAlike(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  const areCopies = Array.isArray(a) ? Array.isArray(b) : isPlainObject(a) && isPlainObject(b);
  if (!areCopies) return a instanceof Date && b instanceof Date && a.getTime() === b.getTime();
  if (depth === MAX_DEPTH) return true;
  const [first, second] = [a, b] as [Record<string, unknown>, Record<string, unknown>];
  const keys = Object.keys(first);
  return (
    keys.length === Object.keys(second).length &&
    keys.every((key) => areAlike(first[key], second[key], depth + 1))
  );
}

function show(value: unknown): string {
  if (typeof value === 'function') return `the function ${value.name}`.trim();
  try {
    const text =
      typeof value === 'string' || typeof value === 'object' ? JSON.stringify(value) : String(value);
    return text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}…` : text;
  } catch {
    return Object.prototype.toString.call(value);
  }
}
