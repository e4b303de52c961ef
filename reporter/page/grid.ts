/** A table's results or times by one or two of its names, with the controls that choose them. */
import type { Column } from '../findings/columns.js';
import type { Finding } from '../findings/index.js';
import { printable, shorten } from '../format/labels.js';
import { MAX_VALUES, planGrid, type GridPlan } from './axes.js';
import { renderCells } from './cells.js';
import { div, element } from './dom.js';
import type { Filter } from './filter.js';
import type { Section } from './model.js';

const plans = new WeakMap<Section, GridPlan>();

/** Where no two names span the table, the results say no more than the list, so there is no grid until it is asked for. */
export function renderGrid(
  section: Section,
  findings: readonly Finding[],
  filter: Filter,
): HTMLElement | undefined {
  if (!plans.has(section)) plans.set(section, planGrid(section.table, findings));
  const plan = plans.get(section)!;
  const note = renderTooWide(plan, section);
  if (plan.columns.length === 0) return note && div('grid', note);
  if (plan.axes || filter.layoutOf(section).axes)
    return div('grid', ...renderOpen(section, plan, filter), note);

  function onclick(): void {
    filter.arrange(section, { axes: [narrowest(plan)], showsTime: true });
    node.replaceChildren(...renderOpen(section, plan, filter), note ?? '');
    node.querySelector('select')?.focus();
  }
  const node = div('grid', element('button', { className: 'action', onclick }, 'Compare times'), note);
  return node;
}

const narrowest = ({ columns }: GridPlan): string =>
  columns.reduce((a, b) => (b.values.length < a.values.length ? b : a)).name;

const nameLabel = ({ name }: Column): string => printable(shorten(name, 40));

/** Nobody misses an axis for a name that is different in each row, such as an id. */
function renderTooWide({ tooWide }: GridPlan, { table }: Section): HTMLElement | undefined {
  const missed = tooWide.filter(({ values }) => values.length < table.rows.length);
  if (missed.length === 0) return undefined;
  const names = missed.map((column) => `${nameLabel(column)} has ${column.values.length}`).join(', ');
  return element('p', { className: 'note' }, `An axis of the grid can have ${MAX_VALUES} values: ${names}.`);
}

function renderOpen(section: Section, plan: GridPlan, filter: Filter): HTMLElement[] {
  const columnOf = (name: string): Column | undefined => plan.columns.find((column) => column.name === name);
  const asked = filter.layoutOf(section).axes;
  let axes: string[] =
    asked?.every(columnOf) && asked[0] !== asked[1] ? asked : (plan.axes ?? [narrowest(plan)]);
  const picture = div('picture');
  const lists = [0, 1].map((axis) =>
    element(
      'select',
      { onchange: () => changeAxis(axis) },
      ...plan.columns.map((column) => new Option(nameLabel(column), column.name)),
      axis === 1 && new Option('nothing'),
      ...plan.tooWide.map((column) =>
        element('option', { disabled: true }, `${nameLabel(column)}: over ${MAX_VALUES} values`),
      ),
    ),
  );
  const measure = element('select', {}, new Option('results'), new Option('median time'));
  measure.onchange = () => {
    filter.arrange(section, { showsTime: measure.selectedIndex === 1 });
    draw();
  };

  function changeAxis(axis: number): void {
    const name = plan.columns[lists[axis]!.selectedIndex]?.name;
    const [down, across] = axes;
    // Choosing the name of the other axis swaps the two.
    const chosen = axes.includes(name!) ? [across, down] : axis === 0 ? [name, across] : [down, name];
    axes = chosen.filter((each) => each !== undefined);
    filter.arrange(section, { axes });
    draw();
  }

  function draw(): void {
    const columns = axes.map((name) => columnOf(name)!);
    const { showsTime = false } = filter.layoutOf(section);
    lists.forEach((list, axis) => {
      list.selectedIndex = columns[axis] ? plan.columns.indexOf(columns[axis]) : plan.columns.length;
    });
    measure.selectedIndex = Number(showsTime);
    picture.replaceChildren(...renderCells(section, columns, showsTime, filter));
  }

  draw();
  const controls = div(
    'axes',
    element('label', {}, 'Show', measure),
    element('label', {}, 'Down', lists[0]),
    element('label', {}, 'Across', lists[1]),
  );
  return [controls, picture];
}
