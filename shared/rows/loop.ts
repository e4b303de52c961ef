/** Follows one run of a loop, and gives each iteration's row to the tasks that were registered during it. */
import type { Collection, Tasks } from '../model/runner.js';
import type { Task } from '../model/task.js';
import type { Site } from '../util/site.js';
import type { Names } from './names.js';
import { type Declaration, type Pairings, Row, Table } from './table.js';

export interface Iteration {
  readonly loop: Loop;
  readonly index: number;
  readonly values: readonly unknown[];
  /** The value whose keys are names too. */
  readonly item: unknown;
  /** What the loop's head or callback has bound. Asked for only if the iteration declares something. */
  names(): Names;
  /** The iterations that were open at its callback's last `await`, itself among them. */
  openAtPause?: Iteration[];
  /** How many of its tests have come from each call in the loop's body. */
  counts?: Map<Site, number>;
  /** Set while it is open, which it is not during an `await` of a `.forEach` or `.map` callback. */
  registered: (() => Task[]) | undefined;
}

/** One run of one loop. It becomes a table only by declaring something. */
export class Loop {
  /** How many iterations have begun. */
  count = 0;
  /** Set when it has taken turns with another loop, so that there is no telling whose a task is. */
  isTangled = false;
  private ownTable: Table | undefined;
  /** Each test in the body is a table of its own, as it would be with `it.each`. */
  private testTables: Map<Site, Table[]> | undefined;

  constructor(
    readonly site: Site,
    private readonly scope: Task | undefined,
    private readonly pairings: Pairings,
  ) {}

  /** Holds the rows of `describe` blocks and of inner tables. */
  get table(): Table {
    return (this.ownTable ??= this.addTable({ site: this.site, title: undefined }));
  }

  /** Whether it has gone on for long without declaring anything. */
  get seemsIdle(): boolean {
    return this.count > 100 && !this.ownTable && !this.testTables;
  }

  next(values: readonly unknown[], item: unknown, names: () => Names): Iteration {
    return { loop: this, index: this.count++, values, item, names, registered: undefined };
  }

  tableForTest(
    iteration: Iteration,
    declaration: Declaration = { site: this.site, title: undefined },
  ): Table {
    const { site } = declaration;
    const count = iteration.counts?.get(site) ?? 0;
    (iteration.counts ??= new Map()).set(site, count + 1);
    const tables = this.testTables?.get(site) ?? [];
    (this.testTables ??= new Map()).set(site, tables);
    return (tables[count] ??= this.addTable(declaration));
  }

  addTable({ site, title }: Declaration): Table {
    const table = new Table({
      site,
      method: 'loop',
      scope: this.scope,
      template: title,
      namesSite: this.site,
    });
    table.isEmpty = this.count === 0;
    this.pairings.tables.push(table);
    return table;
  }
}

/** The loops of one file. */
export class Loops {
  /** Outermost first. */
  private readonly open: Iteration[] = [];
  /** The part of an async callback that has run since its `await`, and the iterations that it opened again. */
  private stretch: { of: Iteration; entered: Iteration[] } | undefined;
  /** Those that have a test or a `describe` written in their body. */
  private readonly holdingTests: Loop[] = [];

  constructor(
    private readonly collection: Collection,
    private readonly tasks: Pick<Tasks, 'isTest'>,
    private readonly pairings: Pairings,
  ) {}

  start(site: Site, holdsTests: boolean): Loop {
    const loop = new Loop(site, this.collection.currentScope(), this.pairings);
    if (holdsTests) this.holdingTests.push(loop);
    return loop;
  }

  /** Called when the file is collected. A loop of tests over an empty list is an empty table. */
  settle(): void {
    for (const loop of this.holdingTests.splice(0))
      if (loop.count === 0) loop.addTable({ site: loop.site, title: undefined });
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

  leave(iteration: Iteration): void {
    const { registered, loop } = iteration;
    if (!registered) return;
    iteration.registered = undefined;
    // Loops nest, unless two of them take turns at an `await`.
    if (this.open.at(-1) === iteration) this.open.pop();
    else {
      const at = this.open.indexOf(iteration);
      for (const other of this.open.slice(at)) other.loop.isTangled = true;
      this.open.splice(at, 1);
    }
    let names: Names | undefined;
    for (const task of registered()) {
      if (loop.isTangled) {
        loop.table.problem = 'awaited while another loop declared tests';
        this.pairings.unpaired.set(task, loop.table);
      } else this.addRow(iteration, task, (names ??= iteration.names()));
    }
  }

  private addRow(iteration: Iteration, task: Task, names: Names): void {
    const { loop, index, values } = iteration;
    const { rows, declarations } = this.pairings;
    const inner = rows.get(task) ?? [];
    const isTest = this.tasks.isTest(task);
    const table =
      isTest && inner.length === 0 ? loop.tableForTest(iteration, declarations.get(task)) : loop.table;
    const row = new Row(table, index, values, isTest);
    row.bound = names;
    row.item = iteration.item;
    table.rows.push(row);
    rows.set(task, [row, ...inner]);
  }
}
