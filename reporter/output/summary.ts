/** The few lines that a run or a merge prints: its result, what failed, and the report's path. */
import { isAbsolute, relative } from 'node:path';
import { styleText } from 'node:util';
import { findingsOf } from '../findings/index.js';
import { conditionsText, evidenceText } from '../findings/wording.js';
import {
  countOf,
  countsLabel,
  errorLocation,
  printable,
  shorten,
  tableLocation,
  tableTitle,
  timeLabel,
} from '../format/labels.js';
import { countByStatus, hasFailure, resultOf, totalOf, type Counts, type Report } from '../format/report.js';

const MAX_LISTED = 10;
const RESULT_STYLES = { failed: 'red', incomplete: 'yellow', passed: 'green' } as const;

type Paint = (style: 'bold' | 'dim' | 'red' | 'yellow' | 'green', text: string) => string;

export function usesColor(stream: { isTTY?: boolean }, env = process.env): boolean {
  if (env.NO_COLOR) return false;
  if (env.FORCE_COLOR !== undefined) return !['0', 'false'].includes(env.FORCE_COLOR);
  return stream.isTTY === true && env.TERM !== 'dumb';
}

export function summarize(report: Report, pagePath: string, color: boolean): string {
  const paint: Paint = (style, text) =>
    color ? styleText(style, printable(text), { validateStream: false }) : printable(text);
  const lines = [...runLines(report, paint), ...tableLines(report, paint), ...errorLines(report, paint)];
  if (report.unfinished?.length) {
    const files = shorten(report.unfinished.join(', '), 300);
    lines.push(paint('yellow', `each-hooks: rows may be missing from files that did not finish: ${files}`));
  }
  lines.push(`each-hooks: report written to ${printable(displayPath(pagePath))}`);
  return `\n${lines.join('\n')}\n`;
}

function runLines(report: Report, paint: Paint): string[] {
  const { startedAt, otherTests, tables } = report;
  if (!startedAt) return [];
  const result = resultOf(report);
  const rows = tables.flatMap((table) => table.rows);
  const flaky = rows.filter((row) => row.flaky).length;
  const counted = (counts: Counts, noun: string, place: string): string =>
    `  ${countOf(totalOf(counts), noun)} ${place}${totalOf(counts) > 0 ? `: ${countsLabel(counts)}` : ''}`;
  return [
    `each-hooks: ${result ? paint(RESULT_STYLES[result], `run ${result}`) : 'run'}, started ${timeLabel(startedAt)}`,
    counted(countByStatus(rows), 'row', `in ${countOf(tables.length, 'table')}`) +
      (flaky > 0 ? ` (${flaky} flaky)` : ''),
    ...(otherTests ? [counted(otherTests, 'test', 'outside tables')] : []),
  ];
}

function tableLines({ tables }: Report, paint: Paint): string[] {
  const failing = tables.filter(hasFailure);
  return listed(
    paint('bold', `each-hooks: ${countOf(failing.length, 'failing table')}`),
    failing,
    (table) => {
      const { failed, passed } = countByStatus(table.rows);
      return [
        `  ${paint('bold', shorten(tableTitle(table), 100))}  ${paint('dim', tableLocation(table))}` +
          `  ${paint('red', `${failed} of ${failed + passed} failed`)}`,
        ...findingsOf(table).map(
          (finding) => `    ${paint('yellow', conditionsText(finding))}: ${printable(evidenceText(finding))}`,
        ),
      ];
    },
  );
}

function errorLines({ errors = [] }: Report, paint: Paint): string[] {
  return listed(
    paint('bold', `each-hooks: ${countOf(errors.length, 'error')} outside rows`),
    errors,
    (error) => [
      `  ${paint('dim', shorten(errorLocation(error), 200))}  ${paint('red', shorten(error.text.split('\n', 1)[0]!, 200))}`,
    ],
  );
}

function listed<Item>(heading: string, items: readonly Item[], linesOf: (item: Item) => string[]): string[] {
  if (items.length === 0) return [];
  const more = items.length > MAX_LISTED ? [`  and ${items.length - MAX_LISTED} more`] : [];
  return [heading, ...items.slice(0, MAX_LISTED).flatMap(linesOf), ...more];
}

function displayPath(path: string): string {
  const fromHere = relative(process.cwd(), path);
  return fromHere.startsWith('..') || isAbsolute(fromHere) ? path : fromHere;
}
