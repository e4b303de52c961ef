/** Follows one run of a loop, and gives each iteration's row to the tasks that were registered during it. */
import type { Collection, Tasks } from '../model/runner.js';
import type { Task } from '../model/task.js';
import type { Site } from '../util/site.js';
import { textOf } from './capture.js';
import type { Names } from './names.js';
import { type Pairings, Row, Table } from './table.js';

export interface Iteration {
  readonly loop: Loop;
  readonly index: number;
  readonly values: readonly unknown[];
  bound: Names;
  /** False for a counted loop, whose one variable is no item with keys. */
  readonly hasItem: boolean;
  /** The iterations that were open at its callback's last `await`, itself among them. */
  openAtPause?: Iteration[];
  /** How many of its tests have come from each call in the loop's body. */
  readonly counts: Map<Site, number>;
  /** Set while it is open, which it is not during an `await` of a `.forEach` or `.map` callback. */
  registered: (() => Task[]) | undefined;
}

/** One run of one loop. */
export class Loop {
  /** Holds the rows of `describe` blocks and of inner tables. */
  readonly table: Table;
  private count = 0;
  /** Each test in the body is a table of its own, as it would be with `it.each`. */
  private readonly testTables = new Map<Site, Table[]>();

  constructor(
    site: Site,
    scope: Task | undefined,
    private readonly pairings: Pairings,
  ) {
    this.table = this.addTable(site, scope, undefined);
  }

  next(values: readonly unknown[], bound: Names, hasItem: boolean): Iteration {
    this.table.isEmpty = false;
    return {
      loop: this,
      index: this.count++,
      values,
      bound,
      hasItem,
      counts: new Map(),
      registered: undefined,
    };
  }

  tableForTest({ counts }: Iteration, { site, title }: Declaration = { site: this.table.site }): Table {
    const count = counts.get(site) ?? 0;
    counts.set(site, count + 1);
    const tables = this.testTables.get(site) ?? [];
    this.testTables.set(site, tables);
    return (tables[count] ??= this.addTable(site, this.table.scope, textOf(title)));
  }

  private addTable(site: Site, scope: Task | undefined, template: string | undefined): Table {
    const table = new Table({ site, method: 'loop', scope, template });
    this.pairings.tables.push(table);
    return table;
  }
}

/** A call in a loop's body that declares a test. */
interface Declaration {
  site: Site;
  title?: unknown;
}

/** The loops of one file. */
export class Loops {
  /** Outermost first. */
  private readonly open: Iteration[] = [];
  /** The part of an async callback that has run since its `await`, and the iterations that it opened again. */
  private stretch: { of: Iteration; entered: Iteration[] } | undefined;
  private readonly declarations = new Map<Task, Declaration>();

  constructor(
    private readonly collection: Collection,
    private readonly tasks: Pick<Tasks, 'isTest'>,
    private readonly pairings: Pairings,
  ) {}

  get innermost(): Iteration | undefined {
    return this.open.at(-1);
  }

  start(site: Site): Loop {
    return new Loop(site, this.collection.currentScope(), this.pairings);
  }

  enter(iteration: Iteration): void {
    if (iteration.registered) return;
    iteration.registered = this.collection.watchTasks();
    this.open.push(iteration);
  }

  /** A callback's iteration comes to an `await`, and the next one may run meanwhile. */
  pause(iteration: Iteration): void {
    if (!iteration.registered) return;
    iteration.openAtPause = [...this.open];
    for (const open of this.open.slice(this.open.indexOf(iteration)).reverse()) this.leave(open);
    this.endStretch(iteration);
  }

  resume(iteration: Iteration): void {
    // Only one stretch of code runs at a time, so the last one has come to its end.
    if (this.stretch) this.endStretch(this.stretch.of);
    const entered = iteration.openAtPause?.filter(({ registered }) => !registered) ?? [];
    for (const open of entered) this.enter(open);
    this.stretch = { of: iteration, entered };
  }

  endStretch(iteration: Iteration): void {
    if (this.stretch?.of !== iteration) return;
    for (const open of this.stretch.entered.reverse()) this.leave(open);
    this.stretch = undefined;
  }

  /** Names the call that has just registered a task. */
  declare(site: Site, title: unknown): void {
    const task = this.innermost?.registered!().at(-1);
    if (task && !this.declarations.has(task)) this.declarations.set(task, { site, title });
  }

  leave(iteration: Iteration): void {
    const { registered, loop } = iteration;
    if (!registered) return;
    // Loops nest, unless two of them take turns at an `await`.
    for (const {
      loop: { table },
    } of this.innermost === iteration ? [] : this.open.slice(this.open.indexOf(iteration))) {
      table.problem = 'awaited while another loop declared tests';
    }
    this.open.splice(this.open.indexOf(iteration), 1);
    iteration.registered = undefined;
    for (const task of registered()) {
      if (loop.table.problem === undefined) this.addRow(iteration, task);
      else this.pairings.unpaired.set(task, loop.table);
    }
  }

  private addRow(iteration: Iteration, task: Task): void {
    const { loop, index, values, bound } = iteration;
    const inner = this.pairings.rows.get(task) ?? [];
    const isTest = this.tasks.isTest(task);
    const isOwnRow = isTest && inner.length === 0;
    const table = isOwnRow ? loop.tableForTest(iteration, this.declarations.get(task)) : loop.table;
    const row = new Row(table, index, values, isTest);
    row.bound = bound;
    if (!iteration.hasItem) row.item = undefined;
    table.rows.push(row);
    table.isEmpty = false;
    this.pairings.rows.set(task, [row, ...inner]);
  }
}
