/** Follows one table call from its rows to the tasks that it registers, and pairs the two. */
import type { TestFile } from '../file.js';
import { markedOf } from '../marked.js';
import type { Fn, Task } from '../model.js';
import type { Site } from '../site.js';
import { MarkedCallback } from './callback.js';
import { type Method, Row, Table } from './table.js';
import { isTemplate, Template } from './template.js';

/** What `.each` or `.for` was called with. */
export interface Input {
  method: Method;
  args: readonly unknown[];
}

type Item = [index: number, item: unknown];

export class Capture {
  readonly scope: Task | undefined;
  private readonly start: number;
  private readonly template: Template | undefined;
  private readonly before: readonly unknown[] | undefined;
  private marked: { site: Site; registered(tasks: readonly Task[]): void } | undefined;

  constructor(
    private readonly file: TestFile,
    /** `undefined` for a stored function that turned out to be no table. */
    readonly input: Input | undefined,
  ) {
    const { runner } = file;
    this.scope = runner.currentScope();
    this.start = runner.countTasks();
    const args = input?.args ?? [];
    if (isTemplate(args)) this.template = new Template(runner.headingsOf(args[0]), args.slice(1));
    else if (Array.isArray(args[0])) this.before = Array.from(args[0]);
  }

  /** Gives what the runner gets in place of the table's callback. */
  adopt(fn: Fn): Fn {
    const marked = this.input && markedOf(fn);
    if (marked) {
      const callback = new MarkedCallback(this.file, marked);
      this.marked = { site: marked.site, registered: this.file.runner.adoptCallback(callback) };
      fn = callback.standIn;
    }
    return this.template?.shareRowsWith(fn) ?? fn;
  }

  pair(site: Site, title: unknown): void {
    if (!this.input) return;
    const { file, input } = this;
    const tasks = file.runner.tasksFrom(this.start);
    this.marked?.registered(tasks);
    const headings = this.template?.headings ?? [];
    const table = new Table(site, textOf(title), this.scope, input.method, this.marked?.site, headings);
    const items = this.items();

    if (tasks.length === 0) {
      // With rows and no tasks, the call only looked like a table.
      if (items?.length === 0) file.tables.push(table);
      return;
    }
    file.tables.push(table);
    if (file.runner.refuses(input.args) || this.isRunnersError(tasks, items)) return;

    table.problem = this.problemWith(tasks, items);
    if (table.problem === undefined) this.addRows(table, tasks, items!);
    else for (const task of tasks) if (!file.rows.has(task)) file.unpaired.set(task, table);
  }

  private items(): Item[] | undefined {
    const source = this.template?.rows ?? this.input!.args[0];
    const isList = Array.isArray(source) || ArrayBuffer.isView(source);
    if (!isList && !/^\[object (?:Set|Map)\]$/.test(Object.prototype.toString.call(source))) return undefined;
    const items: Item[] = [];
    (source as unknown[]).forEach?.((item, index) => items.push([isList ? index : items.length, item]));
    return items;
  }

  /** Jest puts one failing test in the place of a table whose titles it cannot format. */
  private isRunnersError(tasks: readonly Task[], items: Item[] | undefined): boolean {
    return tasks.length === 1 && items?.length !== 1 && this.file.runner.failsInPlace(tasks[0]!);
  }

  private problemWith(tasks: readonly Task[], items: Item[] | undefined): string | undefined {
    if (!items) return 'is not an array';
    if (items.length !== tasks.length)
      return `has ${items.length} rows but registered ${tasks.length} tests or blocks`;
    // A `describe` callback may have run by now, and there is no telling whether the runner read the rows first.
    const changed = this.before && items.some(([index, item]) => !Object.is(this.before![index], item));
    return changed && !this.file.runner.isTest(tasks[0]!)
      ? 'changed while it was being registered'
      : undefined;
  }

  private addRows(table: Table, tasks: readonly Task[], items: Item[]): void {
    const { runner, rows, unpaired } = this.file;
    const spreads = table.method === 'each' && items.every(([, item]) => Array.isArray(item));
    items.forEach(([index, item], position) => {
      const task = tasks[position]!;
      const values = spreads ? (item as unknown[]) : [item];
      const row = new Row(table, index, values, runner.isTest(task), runner.passesDone(task));
      // A wrapper's own `each` paired this task first. It knows better, if it rearranged the rows.
      const inner = rows.get(task);
      if (inner && !this.isSameRow(inner, row)) return;
      table.rows.push(row);
      rows.set(task, row);
      unpaired.delete(task);
    });
  }

  private isSameRow(inner: Row, outer: Row): boolean {
    const cellsOf = ({ values }: Row): readonly unknown[] =>
      this.template ? Object.values(Object(values[0])) : values;
    const [a, b] = [cellsOf(inner), cellsOf(outer)];
    return a.length === b.length && a.every((value, index) => Object.is(value, b[index]));
  }
}

/** Runners take a function or a class for its name. */
function textOf(title: unknown): string | undefined {
  if (typeof title === 'function') return title.name;
  return typeof title === 'string' || typeof title === 'number' ? String(title) : undefined;
}
