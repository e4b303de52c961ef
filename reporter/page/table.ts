/** One table of the report: its heading, its findings and its rows. */
import { conditionsText, countsText, type Condition, type Finding } from '../findings/index.js';
import { cellLabel, countOf, rowTitle, shorten, tableLocation, tableTitle } from '../format/labels.js';
import { countByStatus, STATUSES, type ReportRow, type ReportTable, type Status } from '../format/report.js';
import { element, span } from './dom.js';
import { appendInPages } from './paging.js';

export interface TableView {
  table: ReportTable;
  /** Those that pass the filter. */
  rows: readonly ReportRow[];
  findings: readonly Finding[];
  isOpen: boolean;
  choose(conditions: readonly Condition[]): void;
}

const MAX_CELL_LENGTH = 80;
const MARKS: Record<Status, string> = { failed: '✕', passed: '✓', skipped: '–' };

export function renderTable(view: TableView): HTMLElement {
  const { table, rows, isOpen } = view;
  const heading = element(
    'summary',
    {},
    span('heading', element('h2', {}, tableTitle(table)), span('location', tableLocation(table))),
    rows.length < table.rows.length &&
      span('note', `${rows.length} of ${countOf(table.rows.length, 'row')} shown`),
    renderTally(table.rows),
  );
  const node = element('details', { className: 'table', open: isOpen }, heading);
  const fill = (): void => {
    node.ontoggle = null;
    node.append(...view.findings.map((finding) => renderFinding(finding, view)), ...renderRows(view));
  };
  if (isOpen) fill();
  else node.ontoggle = fill;
  return node;
}

export function renderTally(rows: readonly ReportRow[]): HTMLElement {
  const counts = countByStatus(rows);
  const present = STATUSES.filter((status) => counts[status] > 0);
  const segments = present.map((status) => {
    const segment = span(status);
    segment.style.flexGrow = String(counts[status]);
    return segment;
  });
  return span(
    'tally',
    ...present.map((status) => span(status, `${counts[status]} ${status} `)),
    span('bar', ...segments),
  );
}

function renderFinding(finding: Finding, { choose }: TableView): HTMLElement {
  return element(
    'p',
    { className: 'finding' },
    span('text', element('strong', {}, conditionsText(finding)), `: ${countsText(finding)}`),
    element('button', { onclick: () => choose(finding.conditions) }, 'Show these rows'),
  );
}

function renderRows(view: TableView): HTMLElement[] {
  const column = (text: string, className: string): HTMLElement =>
    element('th', { scope: 'col', className }, text);
  const head = element(
    'tr',
    {},
    column('Status', 'status'),
    column('Row', 'number'),
    ...view.table.names.map((name) => column(name, 'name')),
    column('Test', 'title'),
    column('Time', 'number'),
  );
  const grid = element('table', { ariaLabel: tableTitle(view.table) }, element('thead', {}, head));
  const failuresFirst = [
    ...view.rows.filter(({ status }) => status === 'failed'),
    ...view.rows.filter(({ status }) => status !== 'failed'),
  ];
  const more = appendInPages(grid, failuresFirst, 'rows', (row, position) =>
    renderRow(row, position === 0, view),
  );
  return [element('div', { className: 'scroller' }, grid), more];
}

function renderRow(row: ReportRow, showsError: boolean, view: TableView): HTMLElement {
  const { names } = view.table;
  const cells = element(
    'tr',
    {},
    element(
      'td',
      { className: 'status' },
      element('span', { ariaHidden: 'true' }, MARKS[row.status]),
      row.status,
    ),
    element('td', { className: 'number' }, String(row.index)),
    ...names.map((name) => renderValue(row, name, view)),
    element('td', { className: 'title' }, rowTitle(row), row.skipReason && span('reason', row.skipReason)),
    element('td', { className: 'number' }, row.status === 'skipped' ? '' : `${row.durationMs} ms`),
  );
  const errors = row.errors.map((error) =>
    element(
      'tr',
      { className: 'error' },
      element('td'),
      element('td', { colSpan: names.length + 3 }, renderError(error, showsError)),
    ),
  );
  return element('tbody', { className: row.status }, cells, ...errors);
}

function renderValue(row: ReportRow, name: string, { findings, choose }: TableView): HTMLElement {
  const label = cellLabel(row, name);
  if (label === undefined) return element('td', { className: 'value' });

  const standsOut = findings.some(
    ({ conditions }) =>
      conditions.some((condition) => condition.name === name) &&
      conditions.every((condition) => cellLabel(row, condition.name) === condition.label),
  );
  // A shortcut for the mouse. As tab stops, the cells would bury everything else; the toolbar does the same.
  const button = element(
    'button',
    {
      className: standsOut ? 'stands-out' : '',
      tabIndex: -1,
      title: `Show only rows with this ${name}`,
      onclick: () => choose([{ name, label }]),
    },
    label,
  );
  const content =
    label.length > MAX_CELL_LENGTH
      ? element('details', {}, element('summary', {}, shorten(label, MAX_CELL_LENGTH / 2)), button)
      : button;
  return element('td', { className: 'value' }, content);
}

function renderError(error: string, open: boolean): HTMLElement {
  const [firstLine = '', ...lines] = error.split('\n');
  const rest = lines.join('\n').replace(/^\n+/, '');
  if (rest === '') return element('div', {}, firstLine);
  // Jest's first line names only the matcher, so a closed error also shows how it goes on.
  const preview = span('preview', ' ', shorten(rest.split(/^\s+at /m)[0] ?? '', 200));
  return element('details', { open }, element('summary', {}, firstLine, preview), element('pre', {}, rest));
}
