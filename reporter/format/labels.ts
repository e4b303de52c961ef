/** The wording that the page and the terminal share. */
import type { Json, ReportRow, ReportTable } from './report.js';

const LOOKS_LIKE_ANOTHER_VALUE = /^(|true|false|null|-?\d+(\.\d+)?(e[+-]?\d+)?|".*|\s.*|.*\s)$/s;
const LOOKS_LIKE_JSON = /^[[{].*[\]}]$/s;

/** Strings go without quotes unless that would mislead, so two values never share a label. */
export function valueLabel(value: Json): string {
  const isBare = typeof value === 'string' && !LOOKS_LIKE_ANOTHER_VALUE.test(value) && !isJsonText(value);
  return isBare ? value : JSON.stringify(value);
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

export function tableLocation({ project, file, line, testFile }: ReportTable): string {
  return `${project ? `[${project}] ` : ''}${file}:${line}${testFile ? ` in ${testFile}` : ''}`;
}

export const countOf = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, '')}…` : text;
}
