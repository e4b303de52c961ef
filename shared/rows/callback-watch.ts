/** Sees what a table's callback is called with. */
import type { Collection } from '../model/runner.js';
import type { Task } from '../model/task.js';
import type { List } from '../util/signature.js';
import { areSameItems, type Fn } from '../util/values.js';
import { itemAmong, receive } from './agreement.js';
import type { Capture } from './capture.js';
import { bind, type Names, type Refuse, snapshot } from './names.js';
import type { Row, Table } from './table.js';
import type { Node } from './tree.js';

interface BlockCall {
  args: readonly unknown[];
  /** What a destructuring callback bound, before it or anything else could change the row. */
  bound: Names | undefined;
}

export class CallbackWatch {
  /** Known once the table call has returned, which may be after a `describe` callback has run. */
  table: Table | undefined;
  private readonly blockCalls = new Map<Task | undefined, BlockCall>();

  constructor(
    private readonly collection: Collection,
    private readonly capture: Capture,
    /** The callback's parameters, if they destructure. */
    private readonly patterns: List | undefined,
    /** A marked callback's parameters beyond its row are no names. */
    private readonly isMarked: boolean,
  ) {}

  /** Calls the callback while the file is collected, as for a `describe` table. */
  callForBlock(callback: Fn, self: unknown, args: unknown[]): unknown {
    const refuse: Refuse = (reason) => this.table!.refuse(reason);
    const slots = this.isMarked ? args.length : Infinity;
    const bound = this.patterns && snapshot(bind(this.patterns, args, refuse, slots));
    const scope = this.collection.currentScope();
    if (scope !== this.capture.scope) {
      this.blockCalls.set(scope, { args, bound });
      return callback.apply(self, args);
    }
    // A home-made `each` may open no block, and leave it to the callback to register the row's task.
    const registered = this.collection.watchTasks();
    const result = callback.apply(self, args);
    for (const task of registered()) this.blockCalls.set(task, { args, bound });
    return result;
  }

  /** Gives the error, if the callback of one of the running tests receives other values than its hooks did. */
  checkForTest(tests: readonly Node[], args: readonly unknown[]): Error | undefined {
    const rows: Row[] = [];
    for (const test of tests) {
      const row = this.rowIn(test);
      if (row) rows.push(row);
    }
    return receive(rows, args);
  }

  /** Gives each row whose callback has run the values that it got. */
  settleBlocks(nodeOf: (task: Task | undefined) => Node): void {
    for (const [task, { args, bound }] of this.blockCalls) {
      const node = nodeOf(task);
      const row = node.lineage.map((block) => this.rowIn(block)).findLast(Boolean);
      if (!row) continue;
      const isRow = areSameItems(row.values, args);
      row.table.noteCall(isRow);
      if (isRow && !bound) continue;
      row.bound = bound ?? snapshot(row.table.bind(args, args.length, false));
      row.item = itemAmong(args, row);
    }
    this.blockCalls.clear();
  }

  private rowIn({ rows }: Node): Row | undefined {
    return rows.find(({ table }) => table === this.table);
  }
}
