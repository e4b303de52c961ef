/** The script of index.html. */
import { findingsOf, type Condition, type Finding } from '../findings/index.js';
import { countOf } from '../format/labels.js';
import { countByStatus, type Report, type ReportTable } from '../format/report.js';
import { element, span } from './dom.js';
import { Filter } from './filter.js';
import { appendInPages } from './paging.js';
import { renderTable, renderTally } from './table.js';
import { createToolbar } from './toolbar.js';

/** Later tables start closed, so that a run with thousands of them opens at once. */
const MAX_OPEN_TABLES = 10;

const report = JSON.parse(document.getElementById('report')?.textContent ?? '') as Report;
const allRows = report.tables.flatMap(({ rows }) => rows);
const failing = new Set(report.tables.filter(({ rows }) => countByStatus(rows).failed > 0));
const tables = [...failing, ...report.tables.filter((table) => !failing.has(table))];
const findings = new Map<ReportTable, Finding[]>([...failing].map((table) => [table, findingsOf(table)]));

const filter = new Filter();
const toolbar = createToolbar(tables, filter);
const results = element('main', { tabIndex: -1 });
const announcement = element('p', { className: 'announcement', role: 'status' });

function choose(conditions: readonly Condition[]): void {
  filter.choose(conditions);
  // The button that was pressed is gone with the old rows.
  results.focus({ preventScroll: true });
  scrollTo(0, 0);
}

function showResults(): void {
  const matches = tables.map((table) => ({ table, rows: filter.matching(table) }));
  toolbar.showCounts(countByStatus(matches.flatMap(({ rows }) => rows)));
  const shown = matches
    .map(({ table, rows }) => ({
      table,
      rows: rows.filter(({ status }) => status === (filter.status ?? status)),
    }))
    .filter(({ rows }) => rows.length > 0);

  const list = element('div');
  const more = appendInPages(list, shown, 'tables', ({ table, rows }, position) => {
    const isOfInterest = failing.has(table) || failing.size === 0 || filter.isActive;
    const isOpen = isOfInterest && position < MAX_OPEN_TABLES;
    return renderTable({ table, rows, findings: findings.get(table) ?? [], isOpen, choose });
  });
  const nothing =
    tables.length > 0
      ? 'No row matches these filters.'
      : 'This run had no tables. If you expected some, check that the each-hooks plugin is in your config.';
  results.replaceChildren(shown.length > 0 ? list : element('p', { className: 'empty' }, nothing), more);

  const rowCount = shown.reduce((sum, { rows }) => sum + rows.length, 0);
  announcement.textContent = `${countOf(rowCount, 'row')} in ${countOf(shown.length, 'table')}`;
}

function renderHeader(): HTMLElement {
  const size = `${countOf(allRows.length, 'row')} in ${countOf(tables.length, 'table')}`;
  return element(
    'header',
    {},
    span('heading', element('h1', {}, 'Test tables'), span('note', size)),
    renderTally(allRows),
  );
}

function renderUnfinished(files: readonly string[]): HTMLElement {
  return element(
    'p',
    { className: 'unfinished' },
    element('strong', {}, `${countOf(files.length, 'file')} did not finish, so rows may be missing: `),
    files.join(', '),
  );
}

if (failing.size > 0) document.title = `${countByStatus(allRows).failed} failed · ${document.title}`;
filter.onChange(showResults);
showResults();
document.body.append(
  renderHeader(),
  report.unfinished?.length ? renderUnfinished(report.unfinished) : '',
  toolbar.node,
  announcement,
  results,
);
