/** The wording that the page and the terminal share. */
import {
  STATUSES,
  type Counts,
  type Json,
  type Origin,
  type Place,
  type ReportError,
  type ReportRow,
  type ReportTable,
} from './report.js';

const LOOKS_LIKE_ANOTHER_VALUE = /^(|true|false|null|-?\d+(\.\d+)?(e[+-]?\d+)?|".*|\s.*|.*\s)$/s;
const LOOKS_LIKE_JSON = /^[[{].*[\]}]$/s;

/** What shows as nothing or as a plain space, moves the cursor, recolours a terminal or reorders a line. */
const INVISIBLE =
  /(?! )[\p{Cc}\p{Z}\p{Bidi_Control}\u00ad\u200b\u200c\u2060\ufeff]|(?<!\p{Emoji}|\ufe0f)\u200d/gu;

export const spellOut = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** For one line. */
export const printable = (text: string): string => text.replace(INVISIBLE, spellOut);

/** For a text that keeps its lines and tabs. */
export const readable = (text: string): string =>
  text.replace(INVISIBLE, (character) => ('\n\t'.includes(character) ? character : spellOut(character)));

/** Strings go without quotes unless that would mislead, so two values never share a label. */
export function valueLabel(value: Json): string {
  const isBare = typeof value === 'string' && !LOOKS_LIKE_ANOTHER_VALUE.test(value) && !isJsonText(value);
  return isBare && printable(value) === value ? value : printable(JSON.stringify(value));
}

function isJsonText(text: string): boolean {
  if (!LOOKS_LIKE_JSON.test(text) || /^\[(redacted|Function|threw)/.test(text)) return false;
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** `undefined` when the row has no such name, as in a table of objects with different keys. */
export const cellLabel = (row: ReportRow, name: string): string | undefined =>
  Object.hasOwn(row.args, name) ? valueLabel(row.args[name] as Json) : undefined;

export const tableTitle = (table: ReportTable): string => [...(table.path ?? []), table.template].join(' › ');

export const rowTitle = (row: ReportRow): string =>
  row.path ? [...row.path, row.title].join(' › ') : row.title;

/** As in "browser = webkit, size = 3". */
export const valuesLabel = (row: ReportRow): string =>
  Object.entries(row.args)
    .map(([name, value]) => `${name} = ${shorten(valueLabel(value), 60)}`)
    .join(', ');

/** A place has a package only in a report of several. */
export function placeLabel(place: Place, path: string): string {
  const owners = [place.package, place.project].filter(Boolean);
  return [...owners.map((owner) => `[${owner}]`), path].join(' ');
}

export function tableLocation(table: ReportTable): string {
  const { file, line, testFile } = table;
  return placeLabel(table, `${file}:${line}${testFile ? ` in ${testFile}` : ''}`);
}

const ORIGIN_LABELS: Partial<Record<Origin, string>> = {
  load: 'did not load',
  beforeAll: 'beforeAll failed',
  afterAll: 'afterAll failed',
  unhandled: 'unhandled error',
};

export function errorLocation(error: ReportError): string {
  const { file = 'the run', path = [], origin } = error;
  const what = origin && ORIGIN_LABELS[origin];
  return placeLabel(error, [file, ...path].join(' › ')) + (what ? ` (${what})` : '');
}

export const NOT_ENDED = 'is still under way, or it died. Any of its tests may be missing.';

/** As in "2 failed, 10 passed". */
export const countsLabel = (counts: Counts): string =>
  STATUSES.flatMap((status) => (counts[status] > 0 ? `${counts[status]} ${status}` : [])).join(', ');

/** In UTC, so that a report reads the same wherever it is opened. */
export const timeLabel = (time: string): string =>
  `${new Date(time).toISOString().slice(0, 19).replace('T', ' ')} UTC`;

export const countOf = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, '')}…` : text;
}
