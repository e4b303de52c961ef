/** The filters. They are the browser's own controls, so they work by keyboard and with a screen reader. */
import { conditionsText, conditionText } from '../findings/wording.js';
import { printable, shorten } from '../format/labels.js';
import type { ReportRow } from '../format/report.js';
import type { Criteria } from './address.js';
import { div, element, mark, span } from './dom.js';
import type { Filter } from './filter.js';
import { countOuterErrors, type Model } from './model.js';
import { KINDS, tallyOf, wordOf, type Kind } from './outcome.js';
import { valueChoice } from './value-choice.js';

const ALWAYS_OFFERED: (Kind | undefined)[] = [undefined, 'failed', 'passed', 'skipped'];

export interface Toolbar {
  node: HTMLElement;
  /** Takes the rows that match all but the status. */
  showCounts(rows: readonly ReportRow[]): void;
}

export function createToolbar(model: Model, filter: Filter): Toolbar {
  const statuses = statusChoice(model, filter);
  const search = searchBox(filter);
  const node = element(
    'div',
    { className: 'toolbar', role: 'search' },
    statuses.node,
    valueChoice(
      model.sections.map(({ table }) => table),
      filter,
    ),
    search,
    chosenFilters(model, filter, statuses.node),
  );
  return { node, showCounts: statuses.showCounts };
}

function statusChoice(model: Model, filter: Filter): Toolbar {
  const inRun = tallyOf(model.sections.flatMap(({ table }) => table.rows));
  const choices = [undefined, ...KINDS].map((kind) => {
    const input = element('input', {
      type: 'radio',
      name: 'status',
      onchange: () => filter.change({ kind }),
    });
    const count = span('count');
    const label = element('label', {}, input, span('word', kind ? wordOf(kind) : 'all'), ' ', count);
    filter.watch(() => {
      input.checked = filter.criteria.kind === kind;
      label.hidden = !input.checked && !ALWAYS_OFFERED.includes(kind) && inRun[kind!] === 0;
    });
    return { kind, count, label };
  });
  return {
    node: element(
      'div',
      { className: 'statuses', role: 'radiogroup', ariaLabel: 'Status' },
      ...choices.map(({ label }) => label),
    ),
    showCounts(rows) {
      const { search, conditions, table } = filter.criteria;
      // "Failed 0" must not stand under "Run failed", so failures that are only listed above count too.
      const isNarrowed = search.trim() !== '' || conditions.length > 0 || table !== undefined;
      const above = isNarrowed
        ? 0
        : model.unlisted.failed || (inRun.failed > 0 ? 0 : countOuterErrors(model));
      const tally = tallyOf(rows);
      tally.failed += above;
      for (const { kind, count } of choices)
        count.textContent = String(kind ? tally[kind] : rows.length + above);
    },
  };
}

function searchBox(filter: Filter): HTMLElement {
  const input = element('input', {
    type: 'search',
    placeholder: 'Search titles, values and errors',
    ariaLabel: 'Search',
    oninput: () => filter.change({ search: input.value }, true),
  });
  filter.watch(() => {
    if (input.value !== filter.criteria.search) input.value = filter.criteria.search;
  });
  return input;
}

/** A button that is pressed goes away with its filter, so the focus moves to the statuses. */
function chosenFilters({ sections }: Model, filter: Filter, statuses: HTMLElement): HTMLElement {
  const node = div('chosen');
  const titleOf = (id: number): string => {
    const { title, location, isPlain } = sections.find((section) => section.id === id)!;
    return printable(shorten(isPlain ? location : title, 40));
  };
  const refocusing = (action: () => void) => (): void => {
    action();
    statuses.querySelector<HTMLElement>(':checked')?.focus({ preventScroll: true });
  };
  const chip = (text: string, without: Partial<Criteria>): HTMLElement =>
    element(
      'button',
      { ariaLabel: `Remove filter ${text}`, onclick: refocusing(() => filter.change(without)) },
      text,
      mark(' ×'),
    );
  const clear = element(
    'button',
    { className: 'clear', onclick: refocusing(() => filter.reset()) },
    'Clear all',
  );

  filter.watch(() => {
    const { conditions, table, cell } = filter.criteria;
    node.replaceChildren(
      ...(table === undefined ? [] : [chip(`only ${titleOf(table)}`, { table: undefined })]),
      ...conditions.map((condition) =>
        chip(conditionText(condition), { conditions: conditions.filter((other) => other !== condition) }),
      ),
      ...(cell
        ? [chip(`${conditionsText(cell.conditions)} in ${titleOf(cell.table)}`, { cell: undefined })]
        : []),
      ...(filter.isActive ? [clear] : []),
    );
  });
  return node;
}
