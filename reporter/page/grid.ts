/** A table's outcomes by two of its names. It always shows the whole table, so that it can serve as its map. */
import type { Column } from '../findings/columns.js';
import type { Condition } from '../findings/condition.js';
import { conditionText } from '../findings/wording.js';
import { countsLabel, printable, shorten, tableTitle, valueLabel } from '../format/labels.js';
import { countByStatus, type ReportRow, type ReportTable } from '../format/report.js';
import type { GridPlan } from './axes.js';
import { element, MARKS } from './dom.js';
import type { Axes, Filter } from './filter.js';

/** `id` is the table's position in the report. */
export function renderGrid(table: ReportTable, id: number, plan: GridPlan, filter: Filter): HTMLElement {
  const columnOf = (name: string): Column | undefined => plan.columns.find((column) => column.name === name);
  const asked = filter.axes.get(id);
  let axes = asked?.every(columnOf) && asked[0] !== asked[1] ? asked : plan.axes;
  const picture = element('div', { className: 'picture' });
  const lists = [0, 1].map((axis) =>
    element(
      'select',
      { onchange: () => change(axis) },
      ...plan.columns.map(({ name }) => new Option(printable(shorten(name, 40)), name)),
    ),
  );

  function change(axis: number): void {
    const name = lists[axis]!.value;
    // Choosing the name of the other axis swaps the two.
    axes = (axes.includes(name) ? axes.toReversed() : axes.with(axis, name)) as Axes;
    filter.axes.set(id, axes);
    filter.writeUrl();
    draw();
  }

  function draw(): void {
    lists.forEach((list, axis) => (list.value = axes[axis]!));
    picture.replaceChildren(renderCells(table, id, columnOf(axes[0])!, columnOf(axes[1])!, filter));
  }

  draw();
  const choice = element(
    'div',
    { className: 'axes' },
    element('label', {}, 'Down', lists[0]),
    element('label', {}, 'Across', lists[1]),
  );
  return element('div', { className: 'grid' }, choice, picture);
}

function renderCells(
  table: ReportTable,
  id: number,
  down: Column,
  across: Column,
  filter: Filter,
): HTMLElement {
  const cells = down.values.map(() => across.values.map((): ReportRow[] => []));
  table.rows.forEach((row, at) => cells[down.codes[at]!]?.[across.codes[at]!]?.push(row));

  const orderOf = ({ ascending, values }: Column): number[] =>
    ascending.length > 0 ? ascending : [...values.keys()];
  const conditionOf = ({ name, values }: Column, code: number): Condition => ({
    name,
    relation: '=',
    label: valueLabel(values[code]!),
  });
  const heading = (column: Column, code: number, scope: string): HTMLElement => {
    const { label } = conditionOf(column, code);
    return element('th', { scope, title: label }, shorten(label, 24));
  };
  const line = (y: number): HTMLElement =>
    element(
      'tr',
      {},
      heading(down, y, 'row'),
      ...orderOf(across).map((x) =>
        renderCell(
          cells[y]![x]!,
          [conditionOf(down, y), conditionOf(across, x)],
          `cell-${id}-${y}-${x}`,
          filter,
        ),
      ),
    );
  return element(
    'table',
    { ariaLabel: `${tableTitle(table)}: ${down.name} by ${across.name}`, onkeydown: moveFocus },
    element(
      'thead',
      {},
      element('tr', {}, element('td'), ...orderOf(across).map((x) => heading(across, x, 'col'))),
    ),
    withOneTabStop(element('tbody', {}, ...orderOf(down).map(line))),
  );
}

/** The mark and the count say what the colour says. */
function renderCell(
  rows: readonly ReportRow[],
  conditions: Condition[],
  id: string,
  filter: Filter,
): HTMLElement {
  if (rows.length === 0) return element('td');
  const counts = countByStatus(rows);
  const { failed, passed } = counts;
  const status = failed > 0 ? 'failed' : passed > 0 ? 'passed' : 'skipped';
  const count = rows.length === 1 ? '' : failed > 0 ? ` ${failed}/${failed + passed}` : ` ${counts[status]}`;
  const isChosen = conditions.every(({ name, label }) => filter.labelOf(name) === label);

  function onclick(): void {
    const { top } = button.getBoundingClientRect();
    if (isChosen) filter.drop(({ name }) => conditions.some((own) => own.name === name));
    else filter.choose(conditions);
    // The results are drawn anew, and the same cell is to stay under the pointer.
    const successor = document.getElementById(id);
    successor?.focus();
    scrollBy(0, (successor?.getBoundingClientRect().top ?? top) - top);
  }

  const title = `${conditions.map(conditionText).join(', ')}: ${countsLabel(counts)}`;
  const className = failed > 0 && passed > 0 ? 'mixed' : status;
  const properties = {
    id,
    className,
    title,
    ariaLabel: `${MARKS[status]}${count} ${title}`,
    ariaPressed: String(isChosen),
  };
  const button = element('button', { ...properties, tabIndex: -1, onclick }, MARKS[status] + count);
  return element('td', {}, button);
}

/** Hundreds of tab stops would bury the rows, so the arrow keys move among the cells. */
function withOneTabStop(body: HTMLElement): HTMLElement {
  const stop = body.querySelector<HTMLElement>('[aria-pressed=true]') ?? body.querySelector('button');
  if (stop) stop.tabIndex = 0;
  return body;
}

const STEPS: Record<string, [down: number, across: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

function moveFocus(event: KeyboardEvent): void {
  const step = STEPS[event.key];
  const from = event.target as HTMLElement;
  const cell = from.closest('td');
  if (!step || !cell) return;
  event.preventDefault();
  const { rows } = cell.closest('table')!;
  let [y, x] = [cell.closest('tr')!.rowIndex, cell.cellIndex];
  for (let next; (next = rows[(y += step[0])]?.cells[(x += step[1])]);) {
    const button = next.querySelector('button');
    if (!button) continue;
    [from.tabIndex, button.tabIndex] = [-1, 0];
    return button.focus();
  }
}
