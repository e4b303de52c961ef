/** The script of index.html. */
import { countOf } from '../format/labels.js';
import type { Report } from '../format/report.js';
import type { Criteria } from './address.js';
import type { Context } from './context.js';
import { div, element } from './dom.js';
import { Filter } from './filter.js';
import { modelOf, type Section } from './model.js';
import { isOfKind } from './outcome.js';
import { renderOverview } from './overview.js';
import { appendInPages, FIRST_PAGE } from './paging.js';
import { NO_TABLES, renderFooter, renderHeader, renderOuterErrors, titleOf } from './run.js';
import { renderTable } from './table.js';
import { createToolbar } from './toolbar.js';

/** Later tables start closed, so that a run with thousands of them opens at once. */
const MAX_OPEN_TABLES = 10;

const model = modelOf(JSON.parse(document.getElementById('report')?.textContent ?? '') as Report);
const { sections } = model;
const filter = new Filter(sections.length);
const context: Context = { model, filter, goTo };
const toolbar = createToolbar(model, filter);
const results = element('main', { tabIndex: -1 });
const explorer = div('explorer', toolbar.node, results);
const announcement = element('p', { className: 'announcement', role: 'status' });
/** The tables that the reader has opened or closed. They stay so, whatever the filter. */
const toggled = new Map<number, boolean>();

function goTo(criteria: Partial<Criteria>): void {
  if (criteria.table !== undefined) toggled.delete(criteria.table);
  filter.reset(criteria);
  // The button that was pressed is far away, or gone with the old rows.
  results.focus({ preventScroll: true });
  explorer.scrollIntoView();
}

function startsOpen({ id, failed, table }: Section, position: number): boolean {
  const hasRun = table.rows.some(({ leftOut }) => !leftOut);
  const { cell, ...others } = filter.criteria;
  const isNarrowed =
    others.kind || others.search.trim() || others.conditions.length > 0 || others.table === id;
  const isOfInterest = failed > 0 || isNarrowed || (sections[0]?.failed === 0 && hasRun);
  return toggled.get(id) ?? (cell?.table === id || (Boolean(isOfInterest) && position < MAX_OPEN_TABLES));
}

function showResults(): void {
  const { kind, cell } = filter.criteria;
  const matches = sections.map((section) => ({ section, rows: filter.matching(section) }));
  toolbar.showCounts(matches.flatMap(({ rows }) => rows));
  const shown = matches
    .map(({ section, rows }) => ({ section, rows: rows.filter((row) => isOfKind(row, kind)) }))
    .filter(({ rows }) => rows.length > 0);

  const list = element('div');
  // A grid whose cell was chosen stays on the page, however far down its table is.
  const firstPage = Math.max(FIRST_PAGE, shown.findIndex(({ section }) => section.id === cell?.table) + 1);
  const render = ({ section, rows }: (typeof shown)[number], position: number): HTMLElement => {
    const remember = (isOpen: boolean): void => void toggled.set(section.id, isOpen);
    return renderTable({ section, rows, isOpen: startsOpen(section, position), remember }, context);
  };
  const more = appendInPages(list, shown, 'tables', render, firstPage);
  results.replaceChildren(shown.length > 0 ? list : element('p', { className: 'empty' }, whyEmpty()), more);
  explorer.classList.toggle('filtered', filter.isActive);

  const rowCount = shown.reduce((sum, { rows }) => sum + rows.length, 0);
  announcement.textContent = `${countOf(rowCount, 'row')} in ${countOf(shown.length, 'table')}`;
}

function whyEmpty(): string {
  if (filter.criteria.kind === 'failed' && model.errors.length > 0)
    return 'No row matches these filters. The errors outside rows are listed above.';
  if (sections.length > 0) return 'No row matches these filters.';
  return model.report.notEnded || model.errors.length > 0 ? 'This report has no results.' : NO_TABLES;
}

document.title = titleOf(model);
filter.watch(showResults);
toolbar.node.append(announcement);
const parts = [
  renderHeader(model),
  renderOverview(context),
  renderOuterErrors(model),
  explorer,
  renderFooter(model),
];
document.body.append(...parts.filter((part) => part !== undefined));
// A shared link opens on the rows that it is about.
if (filter.isActive) explorer.scrollIntoView();
