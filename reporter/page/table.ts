/** One table of the report: its heading, its findings, its grid and its rows. */
import { meets, type Condition } from '../findings/condition.js';
import type { Finding } from '../findings/index.js';
import { conditionsText, evidenceText } from '../findings/wording.js';
import {
  cellLabel,
  countOf,
  printable,
  readable,
  rowTitle,
  shorten,
  tableLocation,
  tableTitle,
} from '../format/labels.js';
import { countByStatus, STATUSES, type ReportRow, type ReportTable } from '../format/report.js';
import type { GridPlan } from './axes.js';
import { element, MARKS, span } from './dom.js';
import { renderError } from './error.js';
import type { Filter } from './filter.js';
import { renderGrid } from './grid.js';
import { appendInPages } from './paging.js';

export interface TableView {
  table: ReportTable;
  /** Those that pass the filter. */
  rows: readonly ReportRow[];
  isOpen: boolean;
  filter: Filter;
  choose(conditions: readonly Condition[]): void;
}

export interface Analysis {
  /** The table's position in the report. */
  id: number;
  findings: readonly Finding[];
  grid: GridPlan | undefined;
}

type OpenView = TableView & Analysis;

const MAX_CELL_LENGTH = 80;

export function renderTable(view: TableView, analyse: () => Analysis): HTMLElement {
  const { table, rows, isOpen } = view;
  const heading = element(
    'summary',
    {},
    span(
      'heading',
      element('h2', {}, readable(tableTitle(table))),
      span('location', printable(tableLocation(table))),
    ),
    rows.length < table.rows.length &&
      span('note', `${rows.length} of ${countOf(table.rows.length, 'row')} shown`),
    renderTally(table.rows),
  );
  const node = element('details', { className: 'table', open: isOpen }, heading);
  const fill = (): void => {
    node.ontoggle = null;
    const analysis = analyse();
    const { id, findings, grid } = analysis;
    node.append(
      ...findings.map((finding) => renderFinding(finding, view)),
      grid ? renderGrid(table, id, grid, view.filter) : '',
      ...renderRows({ ...view, ...analysis }),
    );
  };
  if (isOpen) fill();
  else node.ontoggle = fill;
  return node;
}

export function renderTally(rows: readonly ReportRow[]): HTMLElement {
  const counts = countByStatus(rows);
  const present = STATUSES.filter((status) => counts[status] > 0);
  const flaky = rows.filter((row) => row.flaky).length;
  const segments = present.map((status) => {
    const segment = span(status);
    segment.style.flexGrow = String(counts[status]);
    return segment;
  });
  return span(
    'tally',
    ...present.map((status) => span(status, `${counts[status]} ${status} `)),
    flaky > 0 && span('flaky', `${flaky} flaky `),
    span('bar', ...segments),
  );
}

function renderFinding(finding: Finding, { choose }: TableView): HTMLElement {
  return element(
    'p',
    { className: finding.isHint ? 'finding hint' : 'finding' },
    span('text', element('strong', {}, conditionsText(finding)), `: ${evidenceText(finding)}`),
    element('button', { onclick: () => choose(finding.conditions) }, 'Show these rows'),
  );
}

function renderRows(view: OpenView): HTMLElement[] {
  const column = (text: string, className: string): HTMLElement =>
    element('th', { scope: 'col', className }, text);
  const head = element(
    'tr',
    {},
    column('Status', 'status'),
    column('Row', 'number'),
    ...view.table.names.map((name) => column(printable(name), 'name')),
    column('Test', 'title'),
    column('Time', 'number'),
  );
  const list = element(
    'table',
    { className: 'rows', ariaLabel: tableTitle(view.table) },
    element('thead', {}, head),
  );
  const failuresFirst = [
    ...view.rows.filter(({ status }) => status === 'failed'),
    ...view.rows.filter(({ status }) => status !== 'failed'),
  ];
  const more = appendInPages(list, failuresFirst, 'rows', (row, position) =>
    renderRow(row, position === 0, view),
  );
  return [element('div', { className: 'scroller', tabIndex: 0 }, list), more];
}

function renderRow(row: ReportRow, showsError: boolean, view: OpenView): HTMLElement {
  const { names } = view.table;
  const cells = element(
    'tr',
    {},
    element(
      'td',
      { className: 'status' },
      element('span', { ariaHidden: 'true' }, MARKS[row.status]),
      row.status,
      row.flaky && element('em', { className: 'flaky', title: 'It passed on a retry' }, ' flaky'),
    ),
    element('td', { className: 'number' }, String(row.index)),
    ...names.map((name) => renderValue(row, name, view)),
    element(
      'td',
      { className: 'title' },
      readable(rowTitle(row)),
      row.skipReason && span('reason', readable(row.skipReason)),
    ),
    element('td', { className: 'number' }, row.status === 'skipped' ? '' : `${row.durationMs} ms`),
  );
  const errors = row.errors.map((error) =>
    element(
      'tr',
      { className: 'error' },
      element('td', { colSpan: names.length + 4 }, renderError(error, showsError)),
    ),
  );
  return element('tbody', { className: row.status }, cells, ...errors);
}

function renderValue(row: ReportRow, name: string, { findings, choose }: OpenView): HTMLElement {
  const label = cellLabel(row, name);
  if (label === undefined) return element('td', { className: 'value' });

  const standsOut = findings.some(
    ({ conditions }) =>
      conditions.some((condition) => condition.name === name) &&
      conditions.every((condition) => meets(row, condition)),
  );
  // A shortcut for the mouse. As tab stops, the cells would bury everything else; the toolbar does the same.
  const button = element(
    'button',
    {
      className: standsOut ? 'stands-out' : '',
      tabIndex: -1,
      title: `Show only rows with this ${name}`,
      onclick: () => choose([{ name, relation: '=', label }]),
    },
    label,
  );
  const content =
    label.length > MAX_CELL_LENGTH
      ? element('details', {}, element('summary', {}, shorten(label, MAX_CELL_LENGTH / 2)), button)
      : button;
  return element('td', { className: 'value' }, content);
}
