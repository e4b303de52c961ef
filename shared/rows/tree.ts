/** The collected file as the core sees it. */
import type { Tasks } from '../model/runner.js';
import type { Task } from '../model/task.js';
import { merge, type Names, NO_NAMES } from './names.js';
import type { Pairings, Row, Table } from './table.js';

const NO_ROWS: readonly Row[] = [];

export class Node {
  /** `undefined` for a test. */
  children: Node[] | undefined;
  /** The tables in this scope and in those inside it. */
  tablesInside: Table[] | undefined;

  constructor(
    private readonly tasks: Tasks,
    readonly task: Task,
    readonly parent: Node | undefined,
    readonly rows = NO_ROWS,
    /** The table that registered it, when that table's rows could not be paired. */
    readonly unpaired?: Table,
  ) {}

  get title(): string {
    return this.tasks.titleOf(this.task);
  }

  /** Its innermost row. */
  get row(): Row | undefined {
    return this.rows[this.rows.length - 1];
  }

  /** From the file down to this node. */
  get lineage(): Node[] {
    return [...(this.parent?.lineage ?? []), this];
  }

  /** The names of its own rows alone. */
  get ownNames(): Names {
    return this.addNamesTo(NO_NAMES);
  }

  /** The names of its rows and of the enclosing rows. The inner table wins. */
  get names(): Names {
    this.assertPaired();
    return this.addNamesTo(this.parent?.names ?? NO_NAMES);
  }

  /** The tables inside a scope, and those whose rows it is in. */
  get tablesInScope(): Table[] {
    const around = this.lineage.flatMap(({ rows, unpaired }) => unpaired ?? rows.map(({ table }) => table));
    return [...around, ...(this.tablesInside ?? [])];
  }

  /** The table that registered it, if neither that one nor one around the same call shows its names. Else such a loop. */
  get unreadableTable(): Table | undefined {
    const all = this.rows.map(({ table }) => table);
    const tables = all.filter(({ method }) => method !== 'loop');
    const unreadable = tables.some(({ isReadable }) => isReadable) ? undefined : tables[0];
    return unreadable ?? all.find(({ method, isReadable }) => method === 'loop' && !isReadable);
  }

  assertPaired(): void {
    const table = this.unpaired;
    if (table)
      throw table.site.error(`${table} ${table.problem}, so there is no telling which row this test has.`);
  }

  *descendants(): Generator<Node> {
    for (const child of this.children ?? []) {
      yield child;
      if (child.children) yield* child.descendants();
    }
  }

  *tests(): Generator<Node> {
    for (const node of this.descendants()) if (!node.children) yield node;
  }

  private addNamesTo(names: Names): Names {
    for (const row of this.rows) names = merge(names, row.names);
    return names;
  }
}

export class Tree {
  readonly root: Node;
  private readonly nodes = new Map<Task | undefined, Node>();

  constructor(
    root: Task,
    private readonly tasks: Tasks,
    { tables, rows, unpaired }: Pairings,
  ) {
    const build = (task: Task, parent: Node | undefined): Node => {
      const node = new Node(tasks, task, parent, rows.get(task), unpaired.get(task));
      this.nodes.set(task, node);
      if (!tasks.isTest(task)) node.children = tasks.childrenOf(task).map((child) => build(child, node));
      return node;
    };
    this.root = build(root, undefined);
    this.nodes.set(undefined, this.root);

    for (const table of tables) {
      for (let node = this.nodes.get(table.scope); node; node = node.parent)
        (node.tablesInside ??= []).push(table);
    }
  }

  has(task: Task | undefined): boolean {
    return this.nodes.has(task);
  }

  /** `undefined` stands for the top level. A test that other code added after collection has no row. */
  nodeOf(task: Task | undefined): Node {
    let node = this.nodes.get(task);
    if (!node) this.nodes.set(task, (node = new Node(this.tasks, task!, this.root)));
    return node;
  }
}
