/** Puts the parts of the core together for one test file. Only adapters and the transforms' calls use it. */
import { Attempts } from '../extensions/attempts.js';
import { Registry } from '../extensions/registry.js';
import { classifyBareHook, neverSupplied, wantsRow } from '../hooks/bare.js';
import type { HookContext } from '../hooks/context.js';
import type { Hook } from '../hooks/hook.js';
import { Lookup } from '../hooks/lookup.js';
import { runMarkedCallback } from '../hooks/marked-callback.js';
import type { Marked } from '../hooks/marked.js';
import { planOncePerRow } from '../hooks/once-per-row.js';
import type { Parameters } from '../hooks/parameters.js';
import { runHook } from '../hooks/run.js';
import { findTypos } from '../hooks/typos.js';
import { warnOfMissedRow, warnOfNearName } from '../hooks/warnings.js';
import { announce, type RecordedTest } from '../listener.js';
import type { Call, Task } from '../model/task.js';
import { Loops } from '../rows/loop.js';
import { Pairings } from '../rows/table.js';
import { type Node, Tree } from '../rows/tree.js';
import { EachHooksError, isOurError, warn } from '../util/errors.js';
import type { Action } from '../util/stand-in.js';
import type { Runner } from './adapter.js';
import { type RegisteredHook, RegisteredHooks } from './registered-hooks.js';
import { StrayHooks } from './stray-hooks.js';
import { TableCalls } from './table-calls.js';

/** The topics of the warnings that were given, by subject. */
export type Warned = Map<object, Set<string>>;

export class TestFile {
  readonly extensions = new Registry();
  readonly attempts: Attempts;
  readonly tableCalls: TableCalls;
  readonly loops: Loops;
  readonly registeredHooks: RegisteredHooks;
  readonly strays: StrayHooks;
  /** The hooks whose calls the adapter has to send to `runHook`. Set by `plan`. */
  hooksToConnect: RegisteredHook[] = [];
  /** The bare hooks with row names that no row can reach. Where a key may be the runner's, only a call tells. */
  hooksOutOfReach: RegisteredHook[] = [];
  /** From the `withArgs` calls while the file was collected, each with the tasks that its scope gained after it. */
  readonly markedFunctions = new Map<Marked, () => Task[]>();
  private readonly pairings = new Pairings();
  private readonly context: HookContext;
  private root: Task | undefined;
  private builtTree: Tree | undefined;

  constructor(
    readonly runner: Runner,
    /** Files that share hooks share this too. */
    private readonly warned: Warned = new Map(),
  ) {
    const { pairings, nodeOf } = this;
    const attempts = (this.attempts = new Attempts(runner, this.extensions, nodeOf));
    this.context = {
      attempts,
      ownArguments: runner.ownArguments,
      tables: runner.tableSyntax,
      warnOnce: this.warnOnce,
    };
    this.tableCalls = new TableCalls(runner, runner.tableSyntax, pairings, this);
    this.loops = new Loops(runner, runner, pairings);
    this.strays = new StrayHooks(runner, this.context, this);
    this.registeredHooks = new RegisteredHooks(runner, this.context, this.strays, () => this.isCollected);
  }

  get isCollected(): boolean {
    return this.root !== undefined;
  }

  get hasMarkedFunctions(): boolean {
    return this.markedFunctions.size > 0;
  }

  /** False for a file that has tables at most, which the adapter then leaves as it is. */
  get usesFeature(): boolean {
    const hasRowHook = this.hooksToConnect.some(({ hook }) => hook.isRowHook);
    return hasRowHook || this.hasMarkedFunctions || this.attempts.areNeeded;
  }

  /** Built on first use, so a file that only has tables never pays for it. */
  get tree(): Tree {
    if (!this.root) {
      throw new EachHooksError(
        `this version of ${this.runner.name} ran a hook without the signal that the file is collected. ` +
          'See the supported versions in docs/compatibility.md.',
      );
    }
    return (this.builtTree ??= new Tree(this.root, this.runner, this.pairings));
  }

  readonly nodeOf = (task: Task | undefined): Node => this.tree.nodeOf(task);

  /** Takes every decision that needs the whole file. The adapter calls it before anything runs. */
  plan(root: Task): void {
    this.root = root;
    this.registeredHooks.closeAll();
    this.tableCalls.settle(this.nodeOf);
    const received = this.registeredHooks.all.filter(
      ({ hook, path }) => !path.ranEarly && this.tree.has(hook.scope),
    );
    for (const { hook } of received) {
      hook.home = this.nodeOf(hook.scope);
      if (!hook.isMarked) classifyBareHook(hook);
    }
    this.hooksOutOfReach = received.filter(({ hook }) => hook.isOutOfReach && hook.isRowHook);
    for (const { hook } of this.hooksOutOfReach) warnOfMissedRow(hook, neverSupplied(hook));
    const registered = received.filter(({ hook }) => !hook.isOutOfReach);
    for (const { hook } of registered) this.planHook(hook);
    this.hooksToConnect = registered.filter(({ hook }) => hook.isRowHook || mayNeedWarning(hook));
    if (!this.extensions.isEmpty) this.attempts.applySkips(this.tree.root);

    const { name, path } = this.runner;
    announce({ runner: name, path, root, tests: () => this.recordedTests() });
  }

  planHook(hook: Hook): void {
    if (hook.isRowHook && hook.isPerTest) this.attempts.expect(hook.parameters.asks);
    else if (hook.isRowHook) hook.scopes = planOncePerRow(hook);
    // The others have to wait for a call, which shows what the wrapper or the runner supplies.
    else if (!hook.site.isWrapped) warnOfNearName(hook, neverSupplied(hook));
  }

  /**
   * Calls `outer`, the function that the runner was given, and does `action` when that calls the hook's stand-in.
   * `outerCall` is for a runner whose own arguments have keys.
   */
  relayHook(
    { hook, path }: RegisteredHook,
    task: Task,
    outer: () => unknown,
    action: Action,
    outerCall?: () => Call,
  ): unknown {
    if (path.isBypassed && hook.isRowHook) {
      const call = outerCall?.();
      if (call && !wantsRow(hook, call)) return this.runHook(hook, task, call, outer);
      throw hook.site.error(
        `${hook} reached the runner through an object that does not look like the runner's, so it was left as it ` +
          'is and cannot get its row. Mark it with withArgs, or write the function in place.',
      );
    }
    // It turned out to be no row hook, so its wrapper has no business in the rows.
    const isNeedless =
      hook.isServedByWrapper && !hook.isPerTest && !hook.isAround && this.nodeOf(task) !== hook.home;
    return isNeedless ? undefined : path.relay.through(task, outer, action);
  }

  /** `task` is the test, or the `describe` for a once-per-row hook. */
  runHook(hook: Hook, task: Task, call: Call, asWritten: () => unknown): unknown {
    const node = this.nodeOf(task);
    return this.guard(node, () => runHook(hook, node, call, asWritten));
  }

  runMarkedCallback(marked: Marked, test: Task, call: Call): unknown {
    const node = this.nodeOf(test);
    return this.guard(node, () => runMarkedCallback(this.context, marked, node, call));
  }

  /** Calls the `wrapper` of a marked function once the values that `parameters` ask for are built. */
  provideAhead(parameters: Parameters, test: Task, wrapper: () => unknown): unknown {
    if (this.extensions.isEmpty) return wrapper();
    const call: Call = { self: undefined, leading: [], own: () => undefined, holderOf: () => undefined };
    const node = this.nodeOf(test);
    return this.guard(node, () => new Lookup(this.context, node, parameters, call).provideAhead(wrapper));
  }

  runningTests(): Node[] {
    return this.runner.runningTests().map(this.nodeOf);
  }

  blame([test, another]: readonly Node[], error: Error): void {
    if (test && !another && !test.children) this.runner.ensureFailure(test.task, error);
  }

  /** The adapter calls it after the last hook, and reports the errors as the file's. */
  end(): Error[] {
    for (const { path } of this.hooksToConnect) path.relay.close();
    return findTypos(
      this.hooksToConnect.map(({ hook }) => hook),
      this.runner.path,
    );
  }

  /** A wrapper may catch what is thrown through it. */
  private guard(node: Node, run: () => unknown): unknown {
    try {
      return run();
    } catch (error) {
      if (isOurError(error)) this.blame([node], error);
      throw error;
    }
  }

  private readonly warnOnce = (subject: object, topic: string, message: string): void => {
    const topics = this.warned.get(subject) ?? new Set();
    if (!topics.has(topic)) warn(message);
    this.warned.set(subject, topics.add(topic));
  };

  private recordedTests(): RecordedTest[] {
    return Array.from(this.tree.root.tests(), (test) => ({
      node: test.task,
      rows: test.lineage.flatMap(({ rows }) => rows),
      ownRow: test.row,
      skipReason: this.attempts.skipReasons.get(test),
    }));
  }
}

/** For a bare hook that is no row hook. Any other is left just as the runner has it. */
const mayNeedWarning = ({ findings, home, candidates }: Hook): boolean =>
  findings.nearNames.size > 0 ||
  (candidates.length > 0 && home.tablesInScope.some(({ isReadable }) => !isReadable));
