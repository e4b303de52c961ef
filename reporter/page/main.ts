/** The script of index.html. */
import type { Condition } from '../findings/condition.js';
import { findingsOf } from '../findings/index.js';
import { countOf } from '../format/labels.js';
import { hasFailure, type Report, type ReportTable } from '../format/report.js';
import { planGrid } from './axes.js';
import { element } from './dom.js';
import { Filter, isOfKind } from './filter.js';
import { appendInPages } from './paging.js';
import { renderHeader, renderOuterErrors, titleOf } from './run.js';
import { renderTable, type Analysis } from './table.js';
import { createToolbar } from './toolbar.js';

/** Later tables start closed, so that a run with thousands of them opens at once. */
const MAX_OPEN_TABLES = 10;

const report = JSON.parse(document.getElementById('report')?.textContent ?? '') as Report;
const allRows = report.tables.flatMap(({ rows }) => rows);
const failing = new Set(report.tables.filter(hasFailure));
const tables = [...failing, ...report.tables.filter((table) => !failing.has(table))];
const analyses = new Map<ReportTable, Analysis>();

const filter = new Filter();
const toolbar = createToolbar(tables, filter);
const results = element('main', { tabIndex: -1 });
const announcement = element('p', { className: 'announcement', role: 'status' });

/** Worked out when a table is first opened. */
function analyse(table: ReportTable): Analysis {
  let analysis = analyses.get(table);
  if (!analysis) {
    const findings = findingsOf(table);
    analysis = { id: report.tables.indexOf(table), findings, grid: planGrid(table, findings) };
    analyses.set(table, analysis);
  }
  return analysis;
}

function choose(conditions: readonly Condition[]): void {
  filter.choose(conditions);
  // The button that was pressed is gone with the old rows.
  results.focus({ preventScroll: true });
  scrollTo(0, 0);
}

function showResults(): void {
  const matches = tables.map((table) => ({ table, rows: filter.matching(table) }));
  toolbar.showCounts(matches.flatMap(({ rows }) => rows));
  const shown = matches
    .map(({ table, rows }) => ({
      table,
      rows: rows.filter((row) => isOfKind(row, filter.kind)),
    }))
    .filter(({ rows }) => rows.length > 0);

  const list = element('div');
  const more = appendInPages(list, shown, 'tables', ({ table, rows }, position) => {
    const isOfInterest = failing.has(table) || failing.size === 0 || filter.isActive;
    const isOpen = isOfInterest && position < MAX_OPEN_TABLES;
    return renderTable({ table, rows, isOpen, filter, choose }, () => analyse(table));
  });
  const nothing =
    tables.length > 0
      ? 'No row matches these filters.'
      : 'This run had no tables. If you expected some, check that the each-hooks plugin is in your config.';
  results.replaceChildren(shown.length > 0 ? list : element('p', { className: 'empty' }, nothing), more);

  const rowCount = shown.reduce((sum, { rows }) => sum + rows.length, 0);
  announcement.textContent = `${countOf(rowCount, 'row')} in ${countOf(shown.length, 'table')}`;
}

document.title = titleOf(report, allRows);
filter.watch(showResults);
document.body.append(
  renderHeader(report, allRows),
  report.errors?.length ? renderOuterErrors(report.errors) : '',
  toolbar.node,
  results,
);
toolbar.node.append(announcement);
