/** The few lines that a run or a merge prints: its result, what failed, and the report's path. */
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { styleText } from 'node:util';
import { meetsAll } from '../findings/condition.js';
import { isFailed } from '../findings/finding.js';
import { diagnose, type FailingTable, type PlacedFinding } from '../findings/index.js';
import { Reruns } from '../findings/rerun.js';
import { findingParts, reachText } from '../findings/wording.js';
import {
  countOf,
  countsLabel,
  errorLocation,
  NOT_ENDED,
  printable,
  shorten,
  tableLocation,
  tableTitle,
  timeLabel,
  valuesLabel,
} from '../format/labels.js';
import {
  countByStatus,
  hasFailure,
  resultOf,
  totalOf,
  type Counts,
  type Report,
  type ReportRow,
} from '../format/report.js';
import { failedCommand } from '../selection/command.js';
import { hiddenNotes, selectionNotes, type Note } from '../selection/notes.js';

const MAX_LISTED = 10;
const MAX_ROWS = 5;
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
  const noteLine = ({ text, isWarning }: Note): string =>
    isWarning ? paint('yellow', `each-hooks: ${text}`) : printable(`each-hooks: ${text}`);
  const lines = [
    ...runLines(report, paint),
    ...selectionNotes(report).map(noteLine),
    ...failureLines(report, paint),
    ...errorLines(report, paint),
    ...knownFailureLines(report, paint),
    ...[...missingNotes(report), ...hiddenNotes(report)].map(noteLine),
    ...rerunLines(report, pagePath),
    `each-hooks: report written to ${printable(displayPath(pagePath))}`,
  ];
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

function failureLines(report: Report, paint: Paint): string[] {
  const { across, failing } = diagnose(report.tables);
  const reruns = new Reruns(report);

  function findingLines(finding: PlacedFinding): string[] {
    const [before, condition, evidence] = findingParts(finding);
    const commands = reruns
      .ofFinding(finding)
      .flatMap(({ text, package: name }) => [
        ...(name ? [printable(`in ${name}:`)] : []),
        paint('dim', text),
      ]);
    return [`${before}${paint('yellow', condition)}: ${printable(evidence)}`, ...indented(commands)];
  }

  function tableLines({ table, findings }: FailingTable): string[] {
    const { failed, passed } = countByStatus(table.rows);
    // Those that no finding explains come first.
    const isExplained = (row: ReportRow): number =>
      Number(findings.some(({ conditions }) => meetsAll(row, conditions)));
    const located = table.rows
      .filter((row) => isFailed(row) && row.line !== undefined)
      .sort((a, b) => isExplained(a) - isExplained(b));
    const rowLine = (row: ReportRow): string =>
      `${printable(`${table.file}:${row.line}`)}  ${printable(shorten(valuesLabel(row), 200))}`;
    return [
      `${paint('bold', shorten(tableTitle(table), 100))}  ${paint('dim', tableLocation(table))}` +
        `  ${paint('red', `${failed} of ${failed + passed} failed`)}`,
      ...indented([...findings.flatMap(findingLines), ...firstOf(located, MAX_ROWS, rowLine)]),
    ];
  }

  const acrossLines = (finding: PlacedFinding): string[] =>
    section(paint('bold', `each-hooks: ${reachText(finding)}`), findingLines(finding));
  // A plain fact about two failures must not push down a table with forty.
  const leads = ({ strength, failed }: PlacedFinding): boolean =>
    strength === 'claim' || failed >= failing[0]!.failed;
  return [
    ...across.filter(leads).flatMap(acrossLines),
    ...section(
      paint('bold', `each-hooks: ${countOf(failing.length, 'failing table')}`),
      firstOf(failing, MAX_LISTED, tableLines),
    ),
    ...across.filter((finding) => !leads(finding)).flatMap(acrossLines),
  ];
}

function errorLines(report: Report, paint: Paint): string[] {
  const { errors = [] } = report;
  return section(
    paint('bold', `each-hooks: ${countOf(errors.length, 'error')} outside rows`),
    firstOf(
      errors,
      MAX_LISTED,
      (error) =>
        `${paint('dim', shorten(errorLocation(error), 200))}  ` +
        paint('red', shorten(error.text.split('\n', 1)[0]!, 200)),
    ),
  );
}

function knownFailureLines({ tables, files = [] }: Report, paint: Paint): string[] {
  const known = [...tables.flatMap(({ rows }) => rows), ...files.flatMap(({ tests = [] }) => tests)].filter(
    ({ status, knownFailure }) => status === 'passed' && knownFailure !== undefined,
  );
  const counts = new Map<string | undefined, number>();
  for (const { knownFailure } of known) counts.set(knownFailure, (counts.get(knownFailure) ?? 0) + 1);
  return section(
    paint('bold', `each-hooks: ${countOf(known.length, 'known failure')}, counted as passed`),
    firstOf([...counts], MAX_LISTED, ([reason, count]) =>
      printable(`${count} × ${shorten(reason || 'no reason given', 200)}`),
    ),
  );
}

function missingNotes({ notEnded, unfinished = [] }: Report): Note[] {
  const files = shorten(unfinished.join(', '), 300);
  return [
    ...(notEnded ? [`the run ${NOT_ENDED}`] : []),
    ...(files ? [`rows may be missing from files that did not finish: ${files}`] : []),
  ].map((text) => ({ text, isWarning: true }));
}

/** One command serves only one runner in one package. */
function rerunLines({ files = [], tables, otherTests }: Report, pagePath: string): string[] {
  const runner = files[0]?.runner;
  const isUniform = runner && files.every((file) => file.runner === runner && file.package === undefined);
  if (!isUniform || !(otherTests?.failed || tables.some(hasFailure))) return [];
  const reportPath = displayPath(join(dirname(pagePath), 'report.json')).replaceAll(sep, '/');
  return [
    printable(`each-hooks: to run all that failed: ${failedCommand(runner, reportPath, files[0]!.flags)}`),
  ];
}

const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

const section = (heading: string, lines: readonly string[]): string[] =>
  lines.length > 0 ? [heading, ...indented(lines)] : [];

function firstOf<Item>(
  items: readonly Item[],
  count: number,
  linesOf: (item: Item) => string | string[],
): string[] {
  const more = items.length > count ? [`and ${items.length - count} more`] : [];
  return [...items.slice(0, count).flatMap(linesOf), ...more];
}

function displayPath(path: string): string {
  const fromHere = relative(process.cwd(), path);
  return fromHere.startsWith('..') || isAbsolute(fromHere) ? path : fromHere;
}
