/** The list of a table's rows: failures first, or by time. */
import type { Finding } from '../findings/index.js';
import { cellLabel, printable } from '../format/labels.js';
import type { ReportRow, ReportTable } from '../format/report.js';
import { abridge } from './abridge.js';
import { ORDERS, type Layout } from './address.js';
import type { Context } from './context.js';
import { div, element, mark, type Child } from './dom.js';
import type { Section } from './model.js';
import { outcomeOf } from './outcome.js';
import { appendInPages } from './paging.js';
import { MAX_VALUE_LENGTH, renderRow, type RowView } from './row.js';
import { timeOf } from './time.js';

const RANKS = { failed: 0, flaky: 1, known: 2, passed: 3, skipped: 3, omitted: 4 };

export function renderRows(
  section: Section,
  rows: readonly ReportRow[],
  findings: readonly Finding[],
  context: Context,
): HTMLElement {
  const { table, title, location, isPlain } = section;
  const { filter } = context;
  const view: RowView = { section, findings, context, numberOf: numbering(table), abridged: abridger(table) };
  const column = (className: string, content: Child): HTMLElement =>
    element('th', { scope: 'col', className }, content);
  const arrow = mark('');
  const sorter = element('button', { title: 'Sort by time without set-up', onclick: sort }, 'Time', arrow);
  const time = column('time', sorter);
  const head = element(
    'tr',
    {},
    column('status', 'Status'),
    !isPlain && column('number', 'Row'),
    ...table.names.map((name) => column('name', printable(name))),
    column('title', 'Test'),
    time,
    column('rerun', 'Rerun'),
  );
  const list = element(
    'table',
    { className: 'rows', ariaLabel: isPlain ? `${title} in ${location}` : title },
    element('thead', {}, head),
  );
  const scroller = element('div', { className: 'scroller', tabIndex: 0 }, list);
  const node = div('list', scroller);

  function sort(): void {
    // Slowest first, then fastest first, then as at the start.
    const { order } = filter.layoutOf(section);
    filter.arrange(section, { order: ORDERS[order ? ORDERS.indexOf(order) + 1 : 0] });
    draw();
  }

  function draw(): void {
    const { order } = filter.layoutOf(section);
    time.ariaSort = order ? { slowest: 'descending', fastest: 'ascending' }[order] : null;
    arrow.textContent = order ? { slowest: ' ↓', fastest: ' ↑' }[order] : ' ↕';
    for (const old of [...list.tBodies, scroller.nextSibling]) old?.remove();
    const render = (row: ReportRow, position: number): HTMLElement => renderRow(row, position === 0, view);
    node.append(appendInPages(list, sorted(rows, order), isPlain ? 'tests' : 'rows', render));
  }

  draw();
  return node;
}

function sorted(rows: readonly ReportRow[], order: Layout['order']): ReportRow[] {
  function keyOf(row: ReportRow): number {
    if (!order) return RANKS[row.flaky ? 'flaky' : outcomeOf(row)];
    if (row.status === 'skipped') return Number.MAX_VALUE;
    return order === 'slowest' ? -timeOf(row) : timeOf(row);
  }
  return rows.toSorted((a, b) => keyOf(a) - keyOf(b));
}

/** A row's index starts again with each turn of an enclosing loop or table. Such rows are numbered through. */
function numbering({ rows }: ReportTable): RowView['numberOf'] {
  const startsAgain = rows.some(({ index }, at) => at > 0 && index <= rows[at - 1]!.index);
  return (row) => (startsAgain ? rows.indexOf(row) : row.index);
}

/** A column is abridged when the first long value in it is shown. */
function abridger({ rows }: ReportTable): RowView['abridged'] {
  const columns = new Map<string, (label: string) => string>();
  return (name, label) => {
    if (!columns.has(name)) {
      const labels = rows.flatMap((row) => cellLabel(row, name) ?? []);
      columns.set(name, abridge(labels, MAX_VALUE_LENGTH / 2));
    }
    return columns.get(name)!(label);
  };
}
