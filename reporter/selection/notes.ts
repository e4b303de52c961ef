/** What the summary and the page say about a run that was limited to some rows, and about hidden columns. */
import { parseCondition, type Clause } from '../../shared/selection/condition.js';
import { meetsClause, textOf, valueAt } from '../../shared/selection/match.js';
import { nearest } from '../../shared/util/spelling.js';
import { REDACTED } from '../capture/protocol.js';
import { countOf, shorten, valueLabel } from '../format/labels.js';
import type { Json, Report, ReportRow } from '../format/report.js';

export interface Note {
  text: string;
  isWarning: boolean;
}

const MAX_LISTED = 8;
const MAX_NEAR = 3;

export function selectionNotes({ selection, tables }: Report): Note[] {
  if (!selection) return [];
  const { where, failed, leftOut } = selection;
  const limits = [...(failed ? ['what had failed'] : []), ...(where ? [`where ${where}`] : [])].join(', ');
  const rows = tables.flatMap((table) => table.rows);
  return [
    { text: `ran only ${limits}: left out ${countOf(leftOut, 'row')}`, isWarning: false },
    ...(where && !failed ? warningsOf(where, rows) : []).map((text) => ({ text, isWarning: true })),
  ];
}

export function hiddenNotes({ hidden = [] }: Report): Note[] {
  if (hidden.length === 0) return [];
  const more = hidden.length > MAX_LISTED ? ` and ${hidden.length - MAX_LISTED} more` : '';
  const names = hidden.slice(0, MAX_LISTED).map((name) => shorten(name, 40));
  const text = `hid the values of ${names.join(', ')}${more}. List what is no secret in the reporter option reveal.`;
  return [{ text, isWarning: false }];
}

function warningsOf(where: string, rows: readonly ReportRow[]): string[] {
  const clauses = clausesOf(where);
  const warnings = clauses.flatMap((clause) => clauseWarnings(clause, rows));
  const concerned = rows.filter(({ args }) => clauses.some(({ name }) => mayHave(args, name)));
  if (clauses.length === 0 || concerned.some((row) => !row.leftOut)) return warnings;
  return [['the condition matched no row.', ...warnings].join(' ')];
}

/** A malformed condition has failed the run already, with an error of its own. */
function clausesOf(where: string): Clause[] {
  try {
    return parseCondition(where);
  } catch {
    return [];
  }
}

/** The report has an instance or a long object only as text, in which a nested name cannot be looked up. */
function mayHave(args: ReportRow['args'], name: string): boolean {
  const outer = valueAt(args, name.split('.', 1)[0]!)?.value;
  return valueAt(args, name) !== undefined || (typeof outer === 'string' && /[[{]/.test(outer));
}

function clauseWarnings(clause: Clause, rows: readonly ReportRow[]): string[] {
  const { name, operator, values } = clause;
  const having = rows.filter(({ args }) => mayHave(args, name));
  if (having.length === 0) {
    const depth = name.split('.').length;
    const names = rows.flatMap(({ args }) => namesIn(args, depth));
    return [`No row has the name "${name}".${near(name, names, 'name')}`];
  }
  const column = having.map(({ args }) => valueAt(args, name)?.value as Json | undefined);
  if (column.some((value) => value === undefined || textOf(value).includes(REDACTED))) return [];
  const labels = (column as Json[]).map(valueLabel);
  const asked = operator === '≠' ? '=' : operator;
  return values
    .filter((value) => !meetsClause(column, { name, operator: asked, values: [value] }).includes(true))
    .map(({ text }) => `No row has ${name} ${asked} ${text}.${near(text, labels, 'value')}`);
}

function namesIn(holder: Json, depth: number): string[] {
  if (depth === 0 || typeof holder !== 'object' || holder === null) return [];
  return Object.entries(holder).flatMap(([key, value]) => [
    key,
    ...namesIn(value, depth - 1).map((inner) => `${key}.${inner}`),
  ]);
}

function near(wanted: string, candidates: readonly string[], noun: string): string {
  const left = new Set(candidates.map((candidate) => shorten(candidate, 60)));
  const gap = (candidate: string): number => Math.abs(Number(candidate) - Number(wanted));
  const found: string[] = [];
  while (found.length < MAX_NEAR && left.size > 0) {
    const all = [...left];
    const areNumbers = !all.map(gap).some(Number.isNaN);
    const best = areNumbers ? all.reduce((a, b) => (gap(b) < gap(a) ? b : a)) : nearest(wanted, all)!;
    left.delete(best);
    found.push(best);
  }
  return found.length > 0
    ? ` The nearest ${noun}${found.length > 1 ? 's are' : ' is'} ${found.join(', ')}.`
    : '';
}
