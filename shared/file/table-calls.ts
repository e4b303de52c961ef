/** The table calls of a file, each from `.each(rows)` to the end of the call that registers its tests. */
import { runMarkedBlock } from '../hooks/marked-callback.js';
import { type Marked, markedOf, notCalledByRunner } from '../hooks/marked.js';
import type { Collection, Environment, TableSyntax, Tasks } from '../model/runner.js';
import type { Task } from '../model/task.js';
import { CallbackWatch } from '../rows/callback-watch.js';
import { Capture, type Input } from '../rows/capture.js';
import type { Pairings } from '../rows/table.js';
import type { Node } from '../rows/tree.js';
import { Relay } from '../util/relay.js';
import type { List } from '../util/signature.js';
import type { Site } from '../util/site.js';
import { standInFor } from '../util/stand-in.js';
import type { Fn } from '../util/values.js';

/** A table's marked callback. The adapter sends each test to it through `relay`. */
export interface MarkedCallback {
  marked: Marked;
  relay: Relay;
}

export interface CallbackHost {
  /**
   * Called before a table with a watched callback registers its tasks. The adapter sees to it that `runningTests`
   * is exact during their callbacks, and connects a marked one. The result is called with the tasks.
   */
  prepareTable(callback: MarkedCallback | undefined): (tasks: readonly Task[]) => void;
}

/** What the callbacks need of the file once its tests run. */
export interface RunningFile {
  readonly isCollected: boolean;
  runningTests(): Node[];
  /** Makes sure that the test fails, if there is just one. */
  blame(tests: readonly Node[], error: Error): void;
}

interface TableCall {
  scope: Task | undefined;
  /** `undefined` for a stored function that turned out to be no table. */
  capture: Capture | undefined;
  watch?: CallbackWatch;
  markedSite?: Site | undefined;
  registered?: (tasks: readonly Task[]) => void;
}

export class TableCalls {
  /** Those of `describe` tables nest. */
  private readonly open: TableCall[] = [];
  private readonly watches: CallbackWatch[] = [];

  constructor(
    private readonly runner: Collection & Tasks & CallbackHost & Pick<Environment, 'builtin'>,
    private readonly syntax: TableSyntax,
    private readonly pairings: Pairings,
    private readonly file: RunningFile,
  ) {}

  /** Whether the call that is under way has rows, and so may be a table. */
  get hasRows(): boolean {
    return this.current?.capture?.hasRows ?? false;
  }

  begin(input: Input | undefined): void {
    const { runner } = this;
    this.open.push({
      scope: runner.currentScope(),
      capture: input && new Capture(runner, this.syntax, this.pairings, input),
    });
  }

  /** Gives what the runner gets in place of the table's callback. */
  watchCallback(fn: Fn, patterns: List | undefined): Fn {
    const call = this.current;
    if (!call?.capture) return fn;
    const { capture } = call;
    const marked = markedOf(fn);
    const callback = marked && { marked, relay: new Relay(this.runner.builtin) };
    const target = callback ? this.receiverFor(callback) : fn;
    const watch = new CallbackWatch(
      this.runner,
      capture,
      marked?.site.signature ?? patterns,
      Boolean(marked),
    );
    call.registered?.([]);
    call.registered = this.runner.prepareTable(callback);
    call.markedSite = marked?.site;
    call.watch = watch;

    return standInFor(fn, (self, given) => {
      const args = capture.template?.withOurRow(given) ?? given;
      if (!this.file.isCollected) return watch.callForBlock(target, self, args);
      const tests = this.file.runningTests();
      const error = watch.checkForTest(tests, args);
      if (!error) return target.apply(self, args);
      this.file.blame(tests, error);
      throw error;
    });
  }

  /** For `const cases = it.each(rows)`, which registers nothing yet. */
  endStored(): Input | undefined {
    return this.take()?.capture?.input;
  }

  end(site: Site, title: unknown): void {
    const { capture, watch, markedSite, registered } = this.take() ?? {};
    if (!capture) return;
    registered?.(capture.tasks());
    const table = capture.pair(site, title, markedSite);
    if (!watch) return;
    watch.table = table;
    table.isWatched = true;
    this.watches.push(watch);
  }

  /** Called when the file is collected. */
  settle(nodeOf: (task: Task | undefined) => Node): void {
    for (const { registered } of this.open.splice(0).reverse()) registered?.([]);
    for (const watch of this.watches.splice(0)) watch.settleBlocks(nodeOf);
  }

  /** A call that threw inside a `describe` callback stays open, and one that `?.` cut short was never begun. */
  private get current(): TableCall | undefined {
    const scope = this.runner.currentScope();
    return this.open.findLast((call) => call.scope === scope);
  }

  private take(): TableCall | undefined {
    const call = this.current;
    const [, ...abandoned] = call ? this.open.splice(this.open.lastIndexOf(call)) : [];
    for (const { registered } of abandoned.reverse()) registered?.([]);
    return call;
  }

  private receiverFor({ marked, relay }: MarkedCallback): Fn {
    const { file } = this;
    return function (...args) {
      if (!file.isCollected) return runMarkedBlock(marked, this, args);
      const action = relay.actionFor(undefined);
      if (action) return action(this, args);
      throw notCalledByRunner(marked.site);
    };
  }
}
