/** The part `mocha-hooks`: a Mocha run and its files, as far as hooks and extensions go. */
import type { Registered } from '../../extensions/registry.js';
import { FileHooks } from '../../file/file-hooks.js';
import type { HookRunner } from '../../file/runner.js';
import { SharedTopLevel } from '../../file/shared-top-level.js';
import type { TestFile } from '../../file/test-file.js';
import { type Marked, markedOf } from '../../hooks/marked.js';
import { warnOnce } from '../../hooks/warnings.js';
import type { Worker } from '../../model/runner.js';
import type { Outcome, ReceivedHook, Task } from '../../model/task.js';
import type { Builtin } from '../../util/async-context.js';
import { EachHooksError, warn } from '../../util/errors.js';
import type { Timers } from '../../util/timeout.js';
import { bindCallbacks } from '../done/callbacks.js';
import { callWrapped } from '../done/wrapped-tests.js';
import type { MochaFile, PlanFiles } from './file.js';
import { HookLists, setBound } from './hooks.js';
import { HOOK_KINDS, type HookEntry, hooksOf, type Suite, suitesIn, type Test } from './internals.js';
import { Lifecycle } from './lifecycle.js';
import type { Run } from './run.js';
import { isCalledFrom } from './stack.js';
import { workerOf } from './worker.js';

export function addHooks(file: TestFile): FileHooks {
  const runner = file.runner as MochaFile;
  runner.process.prepareHooks = prepareHooks;
  return (file.hooks ??= new FileHooks(file, new MochaHookRunner(runner)));
}

const byRun = new WeakMap<Run, RunHooks>();

function prepareHooks(run: Run, files: readonly MochaFile[]): PlanFiles {
  const hooks = byRun.get(run) ?? new RunHooks(run);
  byRun.set(run, hooks);
  hooks.share(files);
  return () => hooks.plan(files);
}

/** The hooks of one run. It is given the test files first, and then each file that a `before` hook makes. */
class RunHooks {
  private readonly all: FileHooks[] = [];
  private readonly topLevel: SharedTopLevel;
  private readonly lists: HookLists;
  private readonly lifecycle: Lifecycle;

  constructor(private readonly run: Run) {
    this.topLevel = new SharedTopLevel(this.all, run.setUp?.hooks);
    this.lists = new HookLists(run.progress, this.topLevel, this.hooksAt);
    this.lifecycle = new Lifecycle(run.root, run.progress, this.topLevel, this.hooksAt);
  }

  share(files: readonly MochaFile[]): void {
    const owner = files[0]?.owner;
    if (owner) return this.topLevel.shareWithLate(addHooks(files[0]!.file), addHooks(owner.file));
    this.all.push(...files.map(({ file }) => addHooks(file)));
    this.bringBases();
    files.forEach(warnOfHelpers);
    this.topLevel.share();
    for (const runner of files) runner.file.hooks!.applyOnly(runner);
  }

  /** Plans the files, and applies the plans. The result is called as each runner starts. */
  plan(files: readonly MochaFile[]): ReturnType<PlanFiles> {
    const { root, progress, setUp } = this.run;
    const plans = new Map(files.map((runner) => [runner.file.hooks!, runner.file.plan(runner)!]));
    progress.skipEmptiedSuites();
    this.lists.apply(plans);
    for (const late of files) warnOfMisplaced(late, this.hooksAt);
    // In a run that does not use the feature, no hook of ours shows, and no frame.
    if (!this.all.some((hooks) => hooks.isInUse) && !setUp?.hooks) return undefined;

    const testsByFile = new Map([...plans.keys()].map((hooks) => [hooks, [] as Test[]]));
    for (const { tests } of suitesIn(root))
      for (const test of tests) testsByFile.get(this.hooksAt(test))?.push(test);
    for (const [hooks, tests] of testsByFile)
      for (const [test, fn] of bindCallbacks(hooks, tests)) setBound(test, fn);
    this.lifecycle.install(this.all);
    return (runner) => this.lifecycle.watch(runner);
  }

  /** A module that marks a function with `withValues` loads for one file, and any other may use that function. */
  private bringBases(): void {
    for (const suite of suitesIn(this.run.root)) {
      for (const test of suite.tests) markedOf(test.fn)?.byName?.bring(this.hooksAt(test));
      for (const { fn } of suite.parent ? HOOK_KINDS.flatMap((kind) => hooksOf(suite, kind)) : [])
        markedOf(fn)?.byName?.bring(this.hooksAt(suite));
    }
  }

  private readonly hooksAt = (task: Test | Suite): FileHooks => addHooks(this.run.fileOf(task).file);
}

/** A hook in a `describe` was planned with that, before a `before` hook put more tests there. */
function warnOfMisplaced({ file, misplaced }: MochaFile, hooksAt: (task: Test | Suite) => FileHooks): void {
  const scopes = new Set<Suite>();
  for (const task of misplaced) for (let at = task.parent; at; at = at.parent) scopes.add(at);
  if (scopes.size === 0) return;
  for (const { hook, received } of hooksAt(misplaced[0]!).registered.all) {
    if (!scopes.has((received.entry as HookEntry).parent)) continue;
    const tables = [...(file.tree.root.tablesInside ?? []), ...(hook.home.tablesInside ?? [])];
    const ask = hook.candidates.find(({ name }) => tables.some(({ names }) => [...names].includes(name)));
    if (!ask) continue;
    warnOnce(
      hook.site,
      'late tests',
      `${hook} takes "${ask.name}", but gets no row of the tests that a before hook adds to a describe with addTest. ` +
        'Declare them with describe and it, and put the hook into that describe.',
    );
  }
}

/** Other runners load a helper anew for each test file. Here its top-level code runs for the first one only. */
function warnOfHelpers({ file, path, children, collector }: MochaFile): void {
  const { files = [], options } = collector?.mocha ?? {};
  if (children.length === 0 || (files.length < 2 && !options?.isWorker)) return;
  const isFromHelper = ({ caller, isBase }: Registered): boolean =>
    !isBase &&
    !path.replaceAll('\\', '/').endsWith(caller.file) &&
    /^\s*at (?:Object\.<anonymous> |<anonymous> |file:)/.test(caller.frames[0] ?? '');
  for (const registered of file.hooks?.attempts?.extensions.topLevel.filter(isFromHelper) ?? []) {
    warn(
      `${registered} applies to ${path} alone, because Mocha loads ${registered.caller.file} only once. ` +
        'List that file in "require", or export the withValues that extend returns and use it in each test file.',
    );
  }
}

class MochaHookRunner implements HookRunner {
  readonly reversesAfterHooks = false;
  readonly path: string;
  readonly builtin: Builtin;
  readonly timers: Timers;

  constructor(private readonly runner: MochaFile) {
    ({ path: this.path, builtin: this.builtin } = runner);
    this.timers = (this.builtin('timers') ?? globalThis) as Timers;
  }

  get hookTimeout(): number {
    return this.runner.progress.timeout;
  }

  get worker(): Worker {
    return workerOf(this.runner.collector!.root);
  }

  watchHooks(): () => ReceivedHook[] {
    const received = this.runner.collector?.watchHooks() ?? (() => []);
    const isFromTestFile = !this.runner.currentScope() && isCalledFrom(this.path);
    return () => received().map((hook) => ({ ...hook, isFromTestFile }));
  }

  *heldHooks(): Iterable<[ReceivedHook, Task | undefined]> {
    const { collector, children, path } = this.runner;
    const own = (children as (Test | Suite)[]).flatMap((child) => (child.type ? [] : [...suitesIn(child)]));
    for (const suite of [collector!.root, ...own]) {
      for (const kind of HOOK_KINDS) {
        for (const entry of hooksOf(suite, kind)) {
          // A marked hook at the top is for every file, and counts as one of the set-up files'.
          if (suite.parent || path === '' || !markedOf(entry.fn))
            yield [{ kind, entry, given: entry.fn }, suite.parent && suite];
        }
      }
    }
  }

  /** Mocha has no `each`. */
  isFromEach(): boolean {
    return false;
  }

  willRun(test: Task): boolean {
    return this.runner.willRun(test);
  }

  skip(test: Task): void {
    this.runner.skip(test);
  }

  focus(task: Task): void {
    const test = task as Test;
    if (test.isPending()) return;
    if (!this.runner.progress.forbidsOnly) return test.markOnly();
    throw new EachHooksError(
      'an extension marks this test with "only", which --forbid-only and --parallel refuse.',
    );
  }

  setTimeLimit(test: Task, ms: number): boolean {
    (test as Test).timeout(ms);
    return true;
  }

  runningTests(): Task[] {
    const { test } = this.runner.progress;
    return test ? [test] : [];
  }

  ensureFailure(_: Task, error: Error): void {
    this.runner.progress.owe(error);
  }

  ownValue(): undefined {
    return undefined;
  }

  watchAttempt(): { number: number; outcome(): Outcome } {
    return this.runner.progress.watchAttempt();
  }

  /** The run has replaced every marked function that Mocha holds, unless it began before the runtime could see it. */
  callMarked(marked: Marked, self: unknown, args: unknown[]): unknown {
    if (this.runner.progress.isWatching) return callWrapped(marked, self, args);
    const { site } = marked;
    throw site.error(
      `the function marked at ${site} was made in a set-up file or while tests were running. ` +
        'For a set-up file, list each-hooks/mocha before it in "require".',
    );
  }
}
