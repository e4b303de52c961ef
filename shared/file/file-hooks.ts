/** Puts hooks and extensions together for one test file. Only adapters and the transforms' calls use it. */
import type { Attempts } from '../extensions/attempts.js';
import type * as extensionsPart from '../extensions/part.js';
import { classifyBareHook, settleBareHook, wantsRow } from '../hooks/bare.js';
import type { HookContext } from '../hooks/context.js';
import type { Hook } from '../hooks/hook.js';
import { BARE_CALL, Lookup } from '../hooks/lookup.js';
import { runMarkedCallback } from '../hooks/marked-callback.js';
import type { Marked } from '../hooks/marked.js';
import { planOncePerRow } from '../hooks/once-per-row.js';
import { type Ask, Parameters } from '../hooks/parameters.js';
import { runHook } from '../hooks/run.js';
import { SetupClock } from '../hooks/setup-clock.js';
import { findTypos } from '../hooks/typos.js';
import type { Observer } from '../listener.js';
import { warnOfConcurrentTests } from '../hooks/warnings.js';
import type { OwnArguments } from '../model/runner.js';
import type { Call, Task } from '../model/task.js';
import type { Node } from '../rows/tree.js';
import { errorToRepeat, isOurError } from '../util/errors.js';
import { loadPart } from '../util/realm.js';
import type { Action } from '../util/stand-in.js';
import { Ahead } from './ahead.js';
import type { RegisteredHook } from './hook-path.js';
import { hasTestToRun, placeHooks, type Plan } from './plan.js';
import { RegisteredHooks } from './registered-hooks.js';
import type { HookRunner, Recording } from './runner.js';
import { TableCallbacks } from './table-callbacks.js';

const asksForTestInfo = (asks: readonly Ask[]): boolean => asks.some(({ name }) => name === 'testInfo');

export class FileHooks implements HookContext {
  readonly ownArguments: OwnArguments;
  readonly registered: RegisteredHooks;
  readonly callbacks: TableCallbacks;
  readonly nodeOf: Recording['nodeOf'];
  attempts: Attempts | undefined;
  clock: SetupClock | undefined;
  /** Set by `plan`, if the file needs that step. */
  ahead: Ahead | undefined;
  /** From the `withArgs` calls while the file was collected, each with the tasks that its scope gained after it. */
  readonly markedFunctions = new Map<Marked, () => Task[]>();
  /** False for as long as the file may turn out to have no row hook. Until then, its tests are called as they are. */
  givesRows = false;
  private connected: Hook[] = [];

  constructor(
    readonly file: Recording,
    readonly runner: HookRunner,
  ) {
    this.ownArguments = file.runner.ownArguments;
    this.nodeOf = file.nodeOf;
    this.registered = new RegisteredHooks(file, runner, this);
    this.callbacks = new TableCallbacks(file, this);
  }

  /** Whether the adapter has to call `begin` and `finish` for each test. */
  get needsAttempts(): boolean {
    return this.attempts?.areNeeded ?? false;
  }

  /** Whether the adapter has to call `end`, and keep our errors from turning into passes. */
  get isInUse(): boolean {
    return (
      this.connected.some(({ state }) => state === 'row') ||
      this.markedFunctions.size > 0 ||
      this.needsAttempts
    );
  }

  needAttempts(): Attempts {
    if (this.attempts) return this.attempts;
    const { Attempts, Registry } = loadPart<typeof extensionsPart>('extensions');
    return (this.attempts = new Attempts(this.runner, new Registry(this.runner), this.nodeOf, this));
  }

  observe(observer: Observer): void {
    this.clock = new SetupClock(observer, this.runner.builtin);
  }

  addMarked(marked: Marked): void {
    this.markedFunctions.set(marked, this.file.runner.watchTasks());
    // Now, because it may not be seen again before a test calls it, and by then `fs` may be mocked.
    if (asksForTestInfo(Parameters.of(marked.site, 0).asks)) this.needAttempts();
  }

  /** Takes note of the names that a hook or a marked callback asks for. */
  expect(asks: readonly Ask[]): void {
    if (asksForTestInfo(asks)) this.needAttempts().isTestInfoAskedFor = true;
  }

  /** The adapter calls it once the file is collected, before the runner applies its own `.only`. */
  applyOnly(root: Task): void {
    if (!this.attempts?.extensions.has('only')) return;
    this.file.endCollection(root);
    this.attempts.marks.applyOnly(this.file.tree.root);
  }

  /** For a test that an extension expects to fail: makes the error with which it fails if it does not. */
  errorIfPassed(test: Task): (() => Error) | undefined {
    const known = this.attempts?.marks.knownFailures;
    return known?.size ? known.get(this.nodeOf(test))?.errorIfPassed : undefined;
  }

  /** `TestFile.plan` calls it. */
  plan(): Plan {
    this.registered.settle();
    this.callbacks.settle();
    const all = this.registered.all.filter(({ hook }) => this.file.tree.has(hook.scope));
    for (const { hook } of all) hook.home = this.nodeOf(hook.scope);
    const bare = all.flatMap(({ hook }) => (hook.isMarked || hook.state === 'plain' ? [] : hook));
    // In two rounds, because the registrations of one hook share what is found.
    bare.forEach(classifyBareHook);
    bare.forEach(settleBareHook);
    for (const { hook } of all) this.planHook(hook);
    this.attempts?.marks.applyOthers(this.file.tree.root);
    for (const { hook } of all.filter(({ hook }) => hook.kind === 'afterAll'))
      for (const [scope, asker] of hook.askers) if (hasTestToRun(scope, this.runner)) asker.hold();
    if (this.attempts?.extensions.hasTimedValues) this.ahead = new Ahead(this, this.nodeOf);

    const plan = placeHooks(all, this.runner);
    this.connected = plan.connected.map(({ hook }) => hook);
    // A wrapper may supply the names itself, which the call of a `beforeEach` shows in time for the test.
    const isSure = ({ state, isMarked, site, kind }: Hook): boolean =>
      state === 'row' && (isMarked || !site.isWrapped || kind === 'afterEach');
    this.givesRows = this.connected.some(isSure) || this.markedFunctions.size > 0 || this.needsAttempts;
    return plan;
  }

  planHook(hook: Hook): void {
    if (hook.state === 'plain' || hook.state === 'unreachable' || !hook.hasRowNames) return;
    warnOfConcurrentTests(hook);
    if (hook.isPerTest) this.expect(hook.parameters.asks);
    else if (!hook.isBehindHelper) hook.scopes = planOncePerRow(hook);
  }

  /**
   * Calls `outer`, the function that the runner was given, and does `action` when that calls the hook's stand-in.
   * `runnersCall` is for a runner whose own arguments have keys, and `key` the one of them that stands for the task.
   */
  relayHook(
    { hook, path }: RegisteredHook,
    task: Task,
    outer: () => unknown,
    action: Action,
    { key = task, runnersCall }: { key?: object; runnersCall?: () => Call } = {},
  ): unknown {
    if (hook.state === 'unreachable') {
      const call = runnersCall?.() ?? BARE_CALL;
      if (!wantsRow(hook, call)) return this.runHook(hook, task, call, outer);
      throw hook.site.error(
        `${hook} went to the runner through other code, which was given the function as it is, so it cannot get its ` +
          'row. Mark it with withArgs, or write the function in place.',
      );
    }
    if (!hook.isPerTest && !hook.isAround && !hook.isMarked && hook.site.isWrapped) {
      // A wrapper is repeated for the rows only if it calls the function for one. The first call shows that.
      if (this.nodeOf(task) === hook.home) hook.state = 'undecided';
      else if (hook.state !== 'row') return undefined;
    }
    return path.relay.through(key, outer, action, () => hook.state === 'row');
  }

  /** `task` is the test, or the `describe` for a once-per-row hook. */
  runHook(hook: Hook, task: Task, call: Call, asWritten: () => unknown): unknown {
    const node = this.nodeOf(task);
    this.givesRows ||= hook.isMarked || wantsRow(hook, call);
    return this.guard(node, () => runHook(hook, node, call, asWritten));
  }

  runMarkedCallback(marked: Marked, test: Task, call: Call): unknown {
    const node = this.nodeOf(test);
    return this.guard(node, () => runMarkedCallback(this, marked, node, call));
  }

  /** Calls the `wrapper` of a marked function once the values that `parameters` ask for are built. */
  provideAhead(parameters: Parameters, test: Task, wrapper: () => unknown): unknown {
    if (this.attempts?.extensions.isEmpty ?? true) return wrapper();
    const node = this.nodeOf(test);
    return this.guard(node, () => new Lookup(this, node, parameters, BARE_CALL).provideAhead(wrapper));
  }

  /** What comes before a test's first hook. `earlier` are the errors of its earlier tries. */
  begin(test: Task, earlier: readonly unknown[] | undefined): Promise<void> | undefined {
    const error = errorToRepeat(earlier);
    if (error) throw error;
    return this.needsAttempts ? this.attempts!.begin(this.nodeOf(test)) : undefined;
  }

  blame([test, another]: readonly Node[], error: Error): void {
    if (test && !another && !test.children) this.runner.ensureFailure(test.task, error);
  }

  /** The adapter calls it after the last hook, and reports the errors as the file's. */
  end(): Error[] {
    for (const { path } of this.registered.all) path.relay.close();
    for (const table of this.file.tree.root.tablesInside ?? [])
      if (table.received === 'nothing') table.onOtherArguments?.();
    return findTypos(this.connected, this.runner.path);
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
}
