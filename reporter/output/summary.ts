/** The few lines that a run or a merge prints: the failing tables, their findings and the report's path. */
import { isAbsolute, relative } from 'node:path';
import { styleText } from 'node:util';
import { conditionsText, countsText, findingsOf } from '../findings/index.js';
import { countOf, shorten, tableLocation, tableTitle } from '../format/labels.js';
import { countByStatus, type Report } from '../format/report.js';

const MAX_LISTED = 10;

type Style = 'bold' | 'dim' | 'red' | 'yellow';

export function usesColor(stream: { isTTY?: boolean }, env = process.env): boolean {
  if (env.NO_COLOR) return false;
  if (env.FORCE_COLOR !== undefined) return !['0', 'false'].includes(env.FORCE_COLOR);
  return stream.isTTY === true && env.TERM !== 'dumb';
}

/** Spells out whatever could move the cursor, recolour the terminal or reorder the line. */
export const printable = (text: string): string =>
  text.replace(
    /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

export function summarize(report: Report, pagePath: string, color: boolean): string {
  const paint = (style: Style, text: string): string =>
    color ? styleText(style, printable(text), { validateStream: false }) : printable(text);

  const failing = report.tables.filter(({ rows }) => rows.some(({ status }) => status === 'failed'));
  const lines =
    failing.length > 0 ? [paint('bold', `each-hooks: ${countOf(failing.length, 'failing table')}`)] : [];
  for (const table of failing.slice(0, MAX_LISTED)) {
    const { failed, passed } = countByStatus(table.rows);
    lines.push(
      `  ${paint('bold', shorten(tableTitle(table), 100))}  ${paint('dim', tableLocation(table))}` +
        `  ${paint('red', `${failed} of ${failed + passed} failed`)}`,
      ...findingsOf(table).map(
        (finding) => `    ${paint('yellow', conditionsText(finding))}: ${countsText(finding)}`,
      ),
    );
  }
  if (failing.length > MAX_LISTED) lines.push(`  and ${failing.length - MAX_LISTED} more`);

  if (report.unfinished) {
    const files = shorten(report.unfinished.join(', '), 300);
    lines.push(paint('yellow', `each-hooks: rows may be missing from files that did not finish: ${files}`));
  }
  lines.push(`each-hooks: report written to ${printable(displayPath(pagePath))}`);
  return `\n${lines.join('\n')}\n`;
}

function displayPath(path: string): string {
  const fromHere = relative(process.cwd(), path);
  return fromHere.startsWith('..') || isAbsolute(fromHere) ? path : fromHere;
}
