/** What the reader has asked to see, and its form in the URL, so that a link shows the same. */
import type { Condition, Relation } from '../findings/condition.js';
import { KINDS, type Kind } from './outcome.js';

/** Which rows are listed. A `table` is the id of a section. */
export interface Criteria {
  kind?: Kind;
  search: string;
  conditions: readonly Condition[];
  /** Only this one is shown. */
  table?: number;
  /** A cell of a grid. It limits the rows of its own table and of no other. */
  cell?: { table: number; conditions: readonly Condition[] };
}

export const ORDERS = ['slowest', 'fastest'] as const;

/** How one table is shown. */
export interface Layout {
  /** One name or two: down, then across. */
  axes?: string[];
  showsTime?: boolean;
  order?: (typeof ORDERS)[number];
}

export const EVERYTHING: Criteria = { search: '', conditions: [] };

const WORDS: Record<Relation, string> = { '=': 'is', '≠': 'not', '≥': 'min', '≤': 'max' };

export function toHash(criteria: Criteria, layouts: ReadonlyMap<number, Layout> = new Map()): string {
  const { kind, search, conditions, table, cell } = criteria;
  const parameters = new URLSearchParams();
  if (table !== undefined) parameters.append('table', String(table));
  if (kind) parameters.append('status', kind);
  if (search) parameters.append('search', search);
  for (const { name, relation, label } of conditions) parameters.append(`${WORDS[relation]}.${name}`, label);
  if (cell) parameters.append('cell', String(cell.table));
  for (const { name, label } of cell?.conditions ?? []) parameters.append(`cell.${name}`, label);
  for (const [id, { axes = [], showsTime, order }] of layouts) {
    for (const name of axes) parameters.append(`grid.${id}`, name);
    if (showsTime) parameters.append(`show.${id}`, 'time');
    if (order) parameters.append(`sort.${id}`, order);
  }
  return String(parameters);
}

/** Passes over what it does not understand, as in a link to another report. */
export function fromHash(hash: string, tableCount: number): [Criteria, Map<number, Layout>] {
  const parameters = new URLSearchParams(hash.replace(/^#/, ''));
  const idOf = (text: string | null): number | undefined =>
    /^\d+$/.test(text ?? '') && Number(text) < tableCount ? Number(text) : undefined;
  const conditions: Condition[] = [];
  const ofCell: Condition[] = [];
  const layouts = new Map<number, Layout>();

  for (const [key, label] of parameters) {
    const [, word, name = ''] = /^(\w+)\.(.*)$/s.exec(key) ?? [];
    const relation = (Object.keys(WORDS) as Relation[]).find((each) => WORDS[each] === word);
    const id = idOf(name);
    if (relation) conditions.push({ name, relation, label });
    else if (word === 'cell') ofCell.push({ name, relation: '=', label });
    else if (id !== undefined) {
      const layout = layouts.get(id) ?? {};
      if (word === 'grid') layout.axes = parameters.getAll(key).slice(0, 2);
      if (word === 'show') layout.showsTime = label === 'time';
      if (word === 'sort') layout.order = ORDERS.find((order) => order === label);
      layouts.set(id, layout);
    }
  }

  const cellTable = idOf(parameters.get('cell'));
  const criteria = {
    kind: KINDS.find((kind) => kind === parameters.get('status')),
    search: parameters.get('search') ?? '',
    conditions,
    table: idOf(parameters.get('table')),
    cell:
      cellTable === undefined || ofCell.length === 0 ? undefined : { table: cellTable, conditions: ofCell },
  };
  return [criteria, layouts];
}
