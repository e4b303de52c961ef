/** The filters. They are the browser's own controls, so they work by keyboard and with a screen reader. */
import type { Condition } from '../findings/condition.js';
import { conditionText } from '../findings/wording.js';
import { cellLabel, shorten } from '../format/labels.js';
import type { ReportRow, ReportTable } from '../format/report.js';
import { element, span } from './dom.js';
import { isOfKind, KINDS, type Filter } from './filter.js';

/** A longer list is slow to open and no use to read; the search box reaches every value. */
const MAX_LISTED_VALUES = 300;

export interface Toolbar {
  node: HTMLElement;
  showCounts(rows: readonly ReportRow[]): void;
}

export function createToolbar(tables: readonly ReportTable[], filter: Filter): Toolbar {
  const statuses = statusChoice(tables, filter);
  const search = searchBox(filter);
  const node = element(
    'div',
    { className: 'toolbar', role: 'search' },
    statuses.node,
    valueChoice(tables, filter),
    search,
    chosenValues(filter, search),
  );
  return { node, showCounts: statuses.showCounts };
}

function statusChoice(tables: readonly ReportTable[], filter: Filter): Toolbar {
  const hasFlaky = tables.some(({ rows }) => rows.some(({ flaky }) => flaky));
  const kinds = KINDS.filter((kind) => kind !== 'flaky' || hasFlaky || filter.kind === kind);
  const choices = [undefined, ...kinds].map((kind) => {
    const input = element('input', {
      type: 'radio',
      name: 'status',
      onchange: () => filter.update(() => (filter.kind = kind)),
    });
    filter.watch(() => (input.checked = filter.kind === kind));
    const count = span('count');
    return { kind, count, label: element('label', {}, input, kind ?? 'all', ' ', count) };
  });
  return {
    node: element(
      'div',
      { className: 'statuses', role: 'radiogroup', ariaLabel: 'Status' },
      ...choices.map(({ label }) => label),
    ),
    showCounts(rows) {
      for (const { kind, count } of choices)
        count.textContent = String(rows.filter((row) => isOfKind(row, kind)).length);
    },
  };
}

function searchBox(filter: Filter): HTMLElement {
  const input = element('input', {
    type: 'search',
    placeholder: 'Search titles, values and errors',
    ariaLabel: 'Search',
    oninput: () => filter.update(() => (filter.search = input.value)),
  });
  filter.watch(() => input.value === filter.search || (input.value = filter.search));
  return input;
}

function valueChoice(tables: readonly ReportTable[], filter: Filter): HTMLElement {
  const names = [...new Set(tables.flatMap((table) => table.names))];
  const nameList = element(
    'select',
    { ariaLabel: 'Name' },
    ...names.map((name) => new Option(shorten(name, 40))),
  );
  const valueList = element('select', { ariaLabel: 'Value' });
  const currentName = (): string => names[nameList.selectedIndex] ?? '';
  let labels: string[] = [];

  function showChoice(): void {
    const chosen = filter.labelOf(currentName());
    if (chosen !== undefined && !labels.includes(chosen)) {
      labels.push(chosen);
      valueList.append(new Option(shorten(chosen, 40)));
    }
    valueList.selectedIndex = chosen === undefined ? 0 : labels.indexOf(chosen) + 1;
  }

  function listValues(): void {
    const values = failuresByValue(tables, currentName()).slice(0, MAX_LISTED_VALUES);
    labels = values.map(([label]) => label);
    valueList.replaceChildren(
      new Option('any value'),
      ...values.map(
        ([label, failed]) => new Option(shorten(label, 40) + (failed ? ` (${failed} failed)` : '')),
      ),
    );
    showChoice();
  }

  nameList.onchange = listValues;
  valueList.onchange = () => {
    const label = labels[valueList.selectedIndex - 1];
    if (label === undefined) filter.drop(({ name }) => name === currentName());
    else filter.choose([{ name: currentName(), relation: '=', label }]);
  };
  filter.watch(showChoice);
  listValues();
  return element('div', { className: 'values', hidden: names.length === 0 }, nameList, '=', valueList);
}

/** Most failures first. */
function failuresByValue(tables: readonly ReportTable[], name: string): [label: string, failed: number][] {
  const failures = new Map<string, number>();
  for (const row of tables.flatMap(({ rows }) => rows)) {
    const label = cellLabel(row, name);
    if (label !== undefined)
      failures.set(label, (failures.get(label) ?? 0) + Number(row.status === 'failed'));
  }
  return [...failures].sort((a, b) => b[1] - a[1]);
}

function chosenValues(filter: Filter, nextFocus: HTMLElement): HTMLElement {
  const node = element('div', { className: 'chosen' });
  const chip = (condition: Condition): HTMLElement => {
    const text = conditionText(condition);
    const remove = (): void => {
      filter.drop((other) => other === condition);
      nextFocus.focus();
    };
    return element(
      'button',
      { ariaLabel: `Remove filter ${text}`, onclick: remove },
      text,
      span('count', ' ×'),
    );
  };
  filter.watch(() => node.replaceChildren(...filter.conditions.map(chip)));
  return node;
}
