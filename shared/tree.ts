/** The collected file as the core sees it. */
import type { Names, Task } from './model.js';
import type { Runner } from './runner.js';
import { merge } from './tables/names.js';
import type { Row, Table } from './tables/table.js';

interface Collected {
  runner: Runner;
  tables: readonly Table[];
  rows: ReadonlyMap<Task, Row>;
  unpaired: ReadonlyMap<Task, Table>;
}

const NO_NAMES: Names = new Map();

export class Node {
  /** `undefined` for a test. */
  children: Node[] | undefined;

  constructor(
    readonly task: Task,
    readonly parent: Node | undefined,
    readonly row: Row | undefined,
    /** The table that registered it, when that table's rows could not be paired. */
    readonly unpaired: Table | undefined,
  ) {}

  /** From the file down to this node. */
  get lineage(): Node[] {
    return [...(this.parent?.lineage ?? []), this];
  }

  /** The names of its row and of the enclosing rows. The inner table wins. */
  get names(): Names {
    this.assertPaired();
    const outer = this.parent?.names ?? NO_NAMES;
    return this.row ? merge(outer, this.row.names) : outer;
  }

  assertPaired(): void {
    if (!this.unpaired) return;
    const { site, problem } = this.unpaired;
    throw site.error(`the table at ${site} ${problem}, so there is no telling which row this test has.`);
  }

  *tests(): Generator<Node> {
    if (!this.children) yield this;
    else for (const child of this.children) yield* child.tests();
  }
}

export class Tree {
  readonly root: Node;
  private readonly nodes = new Map<Task | undefined, Node>();
  private readonly tablesUnder = new Map<Node, Table[]>();

  constructor(root: Task, { runner, tables, rows, unpaired }: Collected) {
    const build = (task: Task, parent: Node | undefined): Node => {
      const node = new Node(task, parent, rows.get(task), unpaired.get(task));
      this.nodes.set(task, node);
      if (!runner.isTest(task)) node.children = runner.childrenOf(task).map((child) => build(child, node));
      return node;
    };
    this.root = build(root, undefined);
    this.nodes.set(undefined, this.root);

    for (const table of tables) {
      for (let node = this.nodes.get(table.scope); node; node = node.parent) {
        const list = this.tablesUnder.get(node);
        if (list) list.push(table);
        else this.tablesUnder.set(node, [table]);
      }
    }
  }

  has(task: Task | undefined): boolean {
    return this.nodes.has(task);
  }

  /** `undefined` stands for the top level. A task that other code added after collection has no row. */
  nodeOf(task: Task | undefined): Node {
    return this.nodes.get(task) ?? new Node(task!, this.root, undefined, undefined);
  }

  /** The tables inside a scope, and the `describe` tables around it. */
  tablesInScope(scope: Node): Table[] {
    const enclosing = scope.lineage.flatMap(({ row, unpaired }) => row?.table ?? unpaired ?? []);
    return [...enclosing, ...(this.tablesUnder.get(scope) ?? [])];
  }
}
