/** Follows one table call from its rows to the tasks that it registers, and pairs the two. */
import type { Collection, TableSyntax, Tasks } from '../model/runner.js';
import type { Task } from '../model/task.js';
import type { Site } from '../util/site.js';
import { areSameItems, isSetOrMap } from '../util/values.js';
import { type Pairings, Row, Table } from './table.js';
import { isTemplate, Template } from './template.js';

/** What `.each` or `.for` was called with. */
export interface Input {
  method: 'each' | 'for';
  args: readonly unknown[];
}

type Item = [index: number, item: unknown];

const isList = (value: unknown): boolean => Array.isArray(value) || ArrayBuffer.isView(value);

export class Capture {
  readonly scope: Task | undefined;
  readonly template: Template | undefined;
  /** The tasks that the call has registered so far. */
  readonly tasks: () => Task[];
  private readonly before: readonly unknown[] | undefined;

  constructor(
    private readonly runner: Collection & Pick<Tasks, 'isTest'>,
    private readonly syntax: TableSyntax,
    private readonly pairings: Pairings,
    readonly input: Input,
  ) {
    this.scope = runner.currentScope();
    this.tasks = runner.watchTasks();
    const { args } = input;
    if (isTemplate(args)) this.template = new Template(syntax.headingsOf(args[0]), args.slice(1));
    else if (Array.isArray(args[0])) this.before = Array.from(args[0]);
  }

  /** False for a call such as `flags.for(user)`, which only looks like a table. */
  get hasRows(): boolean {
    return isList(this.source) || isSetOrMap(this.source);
  }

  pair(site: Site, title: unknown, markedSite: Site | undefined): Table {
    const { pairings, input, scope } = this;
    const { headings } = this.template ?? {};
    const table = new Table({
      site,
      method: input.method,
      template: textOf(title),
      scope,
      namesSite: markedSite,
      headings,
    });
    const tasks = this.tasks();
    const items = this.items();

    table.isEmpty = items?.length === 0;
    // With rows and no tasks, the call only looked like a table.
    if (tasks.length > 0 || table.isEmpty) pairings.tables.push(table);
    if (tasks.length === 0) return table;
    if (!pairings.rows.has(tasks[0]!) && this.syntax.reportsBadTable(input.args, items?.length, tasks))
      return table;

    table.problem = this.problemWith(tasks, items);
    const spreads = input.method === 'each' && items?.every(([, item]) => Array.isArray(item));
    tasks.forEach((task, position) => {
      const [index, item] = (table.problem === undefined && items![position]) || [];
      this.addRow(table, task, index, spreads ? (item as unknown[]) : [item]);
    });
    return table;
  }

  private get source(): unknown {
    return this.template?.rows ?? this.input.args[0];
  }

  private items(): Item[] | undefined {
    if (!this.hasRows) return undefined;
    const hasIndexes = isList(this.source);
    const items: Item[] = [];
    (this.source as unknown[]).forEach?.((item, index) =>
      items.push([hasIndexes ? index : items.length, item]),
    );
    return items;
  }

  private problemWith(tasks: readonly Task[], items: Item[] | undefined): string | undefined {
    if (!items) return 'is not an array';
    if (items.length !== tasks.length)
      return `has ${items.length} rows but registered ${tasks.length} tests or blocks`;
    // A `describe` callback may have run by now, and there is no telling whether the runner read the rows first.
    const changed = this.before && items.some(([index, item]) => !Object.is(this.before![index], item));
    return changed && !this.runner.isTest(tasks[0]!) ? 'changed while it was being registered' : undefined;
  }

  /** `index` is `undefined` when the table has a problem. */
  private addRow(table: Table, task: Task, index: number | undefined, values: readonly unknown[]): void {
    const { rows, unpaired } = this.pairings;
    const earlier = rows.get(task) ?? [];
    // A home-made `each` that calls a real table has had this task paired already.
    const inner = earlier.findLast((row) => row.table.method !== 'loop');
    const add = (at: number, cells: readonly unknown[]): Row => {
      const row = new Row(table, at, cells, this.runner.isTest(task), this.syntax.passesDone(task));
      table.rows.push(row);
      return row;
    };

    if (index !== undefined && (!inner || areSameItems(this.cellsOf(inner.values), this.cellsOf(values)))) {
      rows.set(task, [...earlier.filter((row) => row !== inner), add(index, values)]);
      unpaired.delete(task);
    } else if (inner) {
      // It rearranged the rows, so it knows the values, and its names win.
      earlier.splice(earlier.indexOf(inner), 0, add(inner.index, inner.values));
    } else unpaired.set(task, table);
  }

  private cellsOf(values: readonly unknown[]): readonly unknown[] {
    return this.template ? Object.values(Object(values[0])) : values;
  }
}

/** Runners take a function or a class for its name. */
export function textOf(title: unknown): string | undefined {
  if (typeof title === 'function') return title.name;
  return typeof title === 'string' || typeof title === 'number' ? String(title) : undefined;
}
