/** The top of the page: what failed, and what the failures have in common. */
import { meetsAll } from '../findings/condition.js';
import { isFailed } from '../findings/finding.js';
import type { PlacedFinding } from '../findings/index.js';
import { conditionsText, reachText } from '../findings/wording.js';
import { printable, readable, rowTitle, shorten, valuesLabel } from '../format/labels.js';
import type { ReportRow } from '../format/report.js';
import { EVERYTHING, toHash } from './address.js';
import type { Context } from './context.js';
import { div, element, span, type Child } from './dom.js';
import { gistOf } from './error.js';
import { renderFinding } from './finding.js';
import type { Section } from './model.js';
import { appendInPages } from './paging.js';

const FIRST_ENTRIES = 8;
const MAX_EXAMPLES = 2;

export function renderOverview(context: Context): HTMLElement | undefined {
  const { sections, across } = context.model;
  const failing = sections.filter(({ failed }) => failed > 0);
  if (failing.length === 0) return undefined;
  // A plain fact about two failures must not push down a table with forty.
  const weightOf = (entry: PlacedFinding | Section): number =>
    'strength' in entry && entry.strength === 'claim' ? Number.MAX_VALUE : entry.failed;
  const entries = [...across, ...failing].sort((a, b) => weightOf(b) - weightOf(a));
  const render = (entry: PlacedFinding | Section): HTMLElement =>
    'strength' in entry ? renderAcross(entry, context) : renderEntry(entry, context);
  const list = element('ul');
  const more = appendInPages(list, entries, 'failing tables', render, FIRST_ENTRIES);
  return element('section', { className: 'overview', ariaLabel: 'What failed' }, list, more);
}

const failuresOf = ({ tables, conditions }: PlacedFinding): ReportRow[] =>
  tables.flatMap(({ rows }) => rows.filter((row) => isFailed(row) && meetsAll(row, conditions)));

const renderGist = (error: string | undefined): Child => error !== undefined && div('gist', gistOf(error));

function renderAcross(finding: PlacedFinding, context: Context): HTMLElement {
  return element(
    'li',
    { className: 'across' },
    div('entry', span('name', printable(reachText(finding).replace(/^a/, 'A')))),
    renderFinding(finding, context),
    renderGist(commonestError(failuresOf(finding))),
  );
}

function renderEntry(section: Section, context: Context): HTMLElement {
  const { id, table, title, location, failed, findings } = section;
  const criteria = { table: id, kind: 'failed' } as const;
  const link = element(
    'a',
    { className: 'name', href: `#${toHash({ ...EVERYTHING, ...criteria })}` },
    readable(shorten(title, 160)),
  );
  link.onclick = (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    context.goTo(criteria);
  };
  const ran = table.rows.filter(({ status }) => status !== 'skipped').length;
  const explained = new Set(findings.flatMap(failuresOf));
  const others = table.rows.filter((row) => isFailed(row) && !explained.has(row));
  // A table that only repeats a claim across tables gets one line, which leaves room for the other causes.
  const wide = context.model.across.find(
    ({ strength, tables, conditions }) =>
      strength === 'claim' &&
      findings.length === 0 &&
      tables.includes(table) &&
      others.every((row) => meetsAll(row, conditions)),
  );
  const entry = div(
    'entry',
    link,
    span('location', printable(location)),
    wide && span('note', span('code', conditionsText(wide.conditions)), ', as above'),
    span('score', `${failed} of ${ran} failed`),
  );
  if (wide) return element('li', { className: 'brief' }, entry);
  return element(
    'li',
    {},
    entry,
    ...findings.flatMap((finding) => [
      renderFinding(finding, context, id),
      renderGist(commonestError(failuresOf(finding))),
    ]),
    // Beside findings, a table's other failures would push the next table's cause down.
    ...(findings.length === 0 ? examplesOf(others) : []).map((row) => renderExample(row, section)),
    findings.length > 0 &&
      others.length > 0 &&
      div('note', `and ${others.length} more that no finding of this table explains`),
  );
}

/** The first rows whose errors differ. */
function examplesOf(rows: readonly ReportRow[]): ReportRow[] {
  const byGist = new Map<string, ReportRow>();
  for (const row of rows) {
    const gist = gistOf(row.errors[0]);
    if (!byGist.has(gist) && byGist.set(gist, row).size === MAX_EXAMPLES) break;
  }
  return [...byGist.values()];
}

function renderExample(row: ReportRow, { table, isPlain }: Section): HTMLElement {
  return div(
    'example',
    row.line !== undefined && span('location', printable(`${table.file}:${row.line} `)),
    span(isPlain ? 'subject' : 'subject code', printable(shorten(valuesLabel(row) || rowTitle(row), 160))),
    renderGist(row.errors[0]),
  );
}

/** Errors count as the same when their first lines differ only in numbers. */
function commonestError(rows: readonly ReportRow[]): string | undefined {
  const groups = new Map<string, string[]>();
  for (const error of rows.flatMap(({ errors }) => errors.slice(0, 1))) {
    const key = error.split('\n', 1)[0]!.replace(/\d+/g, '');
    if (!groups.get(key)?.push(error)) groups.set(key, [error]);
  }
  return [...groups.values()].sort((a, b) => b.length - a.length)[0]?.[0];
}
