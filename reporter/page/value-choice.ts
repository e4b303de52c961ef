/** The two lists that filter by a name's value. */
import type { Condition } from '../findings/condition.js';
import { cellLabel, printable, shorten } from '../format/labels.js';
import type { ReportTable } from '../format/report.js';
import { abridge } from './abridge.js';
import { element } from './dom.js';
import type { Filter } from './filter.js';

/** A longer list is slow to open and no use to read; the search box reaches every value. */
const MAX_LISTED_VALUES = 300;
const MAX_LENGTH = 40;

export function valueChoice(tables: readonly ReportTable[], filter: Filter): HTMLElement {
  const names = [...new Set(tables.flatMap((table) => table.names))];
  const nameList = element(
    'select',
    { ariaLabel: 'Name' },
    ...names.map((name) => new Option(printable(shorten(name, MAX_LENGTH)))),
  );
  const valueList = element('select', { ariaLabel: 'Value' });
  const relation = element('span');
  const failures = new Map<string, Failures>();
  const currentName = (): string => names[nameList.selectedIndex] ?? '';
  const chosen = (): Condition | undefined =>
    filter.criteria.conditions.find(({ name }) => name === currentName());
  let labels: string[] = [];

  function listValues(): void {
    const name = currentName();
    if (!failures.has(name)) failures.set(name, failuresByValue(tables, name));
    const all = failures.get(name)!;
    const condition = chosen();
    labels = [...all.keys()].slice(0, MAX_LISTED_VALUES);
    const left = all.size - labels.length;
    if (condition && !labels.includes(condition.label)) labels.push(condition.label);
    const shortOf = abridge(labels, MAX_LENGTH);
    const countOf = (label: string): string =>
      all.get(label) && (label !== condition?.label || condition.relation === '=')
        ? ` (${all.get(label)} failed)`
        : '';
    valueList.replaceChildren(
      new Option('any value'),
      ...labels.map((label) => new Option(shortOf(label) + countOf(label))),
      ...(left > 0 ? [element('option', { disabled: true }, `and ${left} more: use the search`)] : []),
    );
    valueList.selectedIndex = condition ? labels.indexOf(condition.label) + 1 : 0;
    relation.textContent = condition?.relation ?? '=';
  }

  nameList.onchange = listValues;
  valueList.onchange = () => {
    const [name, label] = [currentName(), labels[valueList.selectedIndex - 1]];
    filter.change(filter.choosing(name, label === undefined ? undefined : { name, relation: '=', label }));
  };
  filter.watch(() => {
    // A link or a button may have chosen a value of another name.
    const other = filter.criteria.conditions.find(({ name }) => names.includes(name));
    if (other && !chosen() && document.activeElement !== valueList)
      nameList.selectedIndex = names.indexOf(other.name);
    listValues();
  });
  return element('div', { className: 'values', hidden: names.length === 0 }, nameList, relation, valueList);
}

/** By label, most failures first. */
type Failures = Map<string, number>;

function failuresByValue(tables: readonly ReportTable[], name: string): Failures {
  const failures: Failures = new Map();
  for (const row of tables.flatMap(({ rows }) => rows)) {
    const label = cellLabel(row, name);
    if (label !== undefined)
      failures.set(label, (failures.get(label) ?? 0) + Number(row.status === 'failed'));
  }
  return new Map([...failures].sort((a, b) => b[1] - a[1]));
}
