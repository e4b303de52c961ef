/** The cells of a grid. They always show the whole table, so that they can serve as its map. */
import type { Column } from '../findings/columns.js';
import type { Condition } from '../findings/condition.js';
import { conditionText } from '../findings/wording.js';
import { valueLabel } from '../format/labels.js';
import type { ReportRow } from '../format/report.js';
import { abridge } from './abridge.js';
import { element } from './dom.js';
import type { Filter } from './filter.js';
import { moveFocus, withOneTabStop } from './grid-keys.js';
import type { Section } from './model.js';
import { FLAKY_MARK, OUTCOMES, tallyOf, tallyText, type Outcome, type Tally } from './outcome.js';
import { medianTime, millisecondsLabel } from './time.js';

const MAX_HEADING_LENGTH = 24;
/** A cell takes the look of the first of these that it has. */
const PRECEDENCE: Outcome[] = ['failed', 'passed', 'known', 'skipped', 'omitted'];

/** A line or a column of the grid. */
interface Lane {
  code: number;
  heading: string;
  conditions: Condition[];
}

interface Cell {
  id: string;
  rows: ReportRow[];
  conditions: Condition[];
  /** Set when the grid shows times. */
  median?: number;
}

/** `columns` are one or two: down, then across. */
export function renderCells(
  section: Section,
  columns: readonly Column[],
  showsTime: boolean,
  filter: Filter,
): HTMLElement[] {
  const { id, table, title } = section;
  const [down, across] = columns as [Column, Column?];
  const lines = lanesOf(down);
  const stripes = across
    ? lanesOf(across)
    : [{ code: 0, heading: showsTime ? 'median' : 'results', conditions: [] }];
  const rowsAt = lines.map(() => stripes.map((): ReportRow[] => []));
  table.rows.forEach((row, at) => rowsAt[down.codes[at]!]?.[across?.codes[at] ?? 0]?.push(row));

  const cells = lines.map((line) =>
    stripes.map((stripe): Cell => {
      const rows = rowsAt[line.code]![stripe.code]!;
      const conditions = [...line.conditions, ...stripe.conditions];
      const median = showsTime ? medianTime(rows) : undefined;
      return { id: `cell-${id}-${line.code}-${stripe.code}`, rows, conditions, median };
    }),
  );
  const longest = Math.max(1, ...cells.flat().map(({ median = 0 }) => median));
  const heading = ({ heading: text, conditions }: Lane, scope: string): HTMLElement =>
    element('th', { scope, title: conditions[0]?.label ?? '' }, text);
  const body = lines.map((line, y) =>
    element(
      'tr',
      {},
      heading(line, 'row'),
      ...cells[y]!.map((cell) => renderCell(cell, longest, id, filter)),
    ),
  );
  const grid = element(
    'table',
    { ariaLabel: `${title}: ${columns.map(({ name }) => name).join(' by ')}`, onkeydown: moveFocus },
    element('thead', {}, element('tr', {}, element('td'), ...stripes.map((each) => heading(each, 'col')))),
    withOneTabStop(element('tbody', {}, ...body)),
  );
  const { flaky, known } = tallyOf(table.rows);
  const legend = [
    showsTime && 'Times are without set-up.',
    flaky > 0 && `${FLAKY_MARK} has a flaky row.`,
    known > 0 && `${OUTCOMES.known.mark} has a known failure.`,
  ].filter(Boolean);
  return legend.length > 0 ? [grid, element('p', { className: 'note' }, legend.join(' '))] : [grid];
}

function lanesOf({ name, values, ascending }: Column): Lane[] {
  const labels = values.map(valueLabel);
  const headingOf = abridge(labels, MAX_HEADING_LENGTH);
  return (ascending.length > 0 ? ascending : [...values.keys()]).map((code) => ({
    code,
    heading: headingOf(labels[code]!),
    conditions: [{ name, relation: '=', label: labels[code]! }],
  }));
}

/** The marks and the count say what the colour says. */
function textOf({ rows, median }: Cell, tally: Tally, outcome: Outcome): string {
  const { failed, passed, flaky, known } = tally;
  const count = rows.length === 1 ? '' : failed > 0 ? `${failed}/${failed + passed}` : String(tally[outcome]);
  return [
    (median === undefined || outcome !== 'passed') && OUTCOMES[outcome].mark,
    median === undefined ? count : millisecondsLabel(median),
    flaky > 0 && FLAKY_MARK,
    known > 0 && outcome !== 'known' && OUTCOMES.known.mark,
  ]
    .filter(Boolean)
    .join(' ');
}

function renderCell(cell: Cell, longest: number, table: number, filter: Filter): HTMLElement {
  const { id, rows, conditions, median } = cell;
  if (rows.length === 0) return element('td');
  const tally = tallyOf(rows);
  const outcome = PRECEDENCE.find((each) => tally[each] > 0)!;
  const isChosen = JSON.stringify(filter.criteria.cell) === JSON.stringify({ table, conditions });

  function onclick(): void {
    const { top } = button.getBoundingClientRect();
    // Earlier filters go, so that the list has the rows that the cell counts.
    if (isChosen) filter.change({ cell: undefined });
    else filter.reset({ table: filter.criteria.table, cell: { table, conditions } });
    // The results are drawn anew, and the same cell is to stay under the pointer.
    const successor = document.getElementById(id);
    successor?.focus({ preventScroll: true });
    scrollBy(0, (successor?.getBoundingClientRect().top ?? top) - top);
  }

  const text = textOf(cell, tally, outcome);
  const title = `${conditions.map(conditionText).join(', ')}: ${tallyText(tally)}`;
  const look =
    tally.failed > 0 ? (tally.passed > 0 ? 'mixed' : 'failed') : tally.flaky > 0 ? 'flaky' : outcome;
  const className = median === undefined ? look : 'timed';
  const properties = { id, className, title, ariaLabel: `${text} ${title}`, ariaPressed: String(isChosen) };
  const button = element('button', { ...properties, tabIndex: -1, onclick }, text);
  if (median !== undefined) button.style.setProperty('--share', `${(100 * median) / longest}%`);
  return element('td', {}, button);
}
