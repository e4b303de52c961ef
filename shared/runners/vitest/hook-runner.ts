/** The part `vitest-hooks`: one Vitest test file, as far as hooks and extensions go. */
import { HOOK_NAMES } from '../../file/callee.js';
import { FileHooks } from '../../file/file-hooks.js';
import type { Plan } from '../../file/plan.js';
import type { HookRunner, MarkedCallback } from '../../file/runner.js';
import type { TestFile } from '../../file/test-file.js';
import type { Marked } from '../../hooks/marked.js';
import { Parameters } from '../../hooks/parameters.js';
import type { Worker } from '../../model/runner.js';
import type { Outcome, ReceivedHook, Task } from '../../model/task.js';
import type { Builtin } from '../../util/async-context.js';
import type { Site } from '../../util/site.js';
import type { Timers } from '../../util/timeout.js';
import { ownValue, textAskingFor } from './call.js';
import { Callbacks } from './callbacks.js';
import { HookLists } from './hooks.js';
import { type File, realTimers, type Suite, type Test, watchHooks } from './internals.js';
import { Lifecycle } from './lifecycle.js';
import { callMarked } from './marked.js';
import { OWN_NAMES } from './own-names.js';
import type { VitestRunner } from './runner.js';
import { TimeLimits } from './time-limits.js';
import { workerOf } from './worker.js';

export function addHooks(file: TestFile): FileHooks {
  const runner = file.runner as VitestRunner;
  const hookRunner = new VitestHookRunner(runner);
  runner.apply = (plan, task) => hookRunner.apply(plan, task);
  return (file.hooks = hookRunner.hooks);
}

class VitestHookRunner implements HookRunner {
  readonly path: string;
  readonly builtin: Builtin;
  readonly hooks: FileHooks;
  private readonly lifecycle: Lifecycle;
  private readonly callbacks: Callbacks;
  private readonly lists: HookLists;
  private readonly limits = new TimeLimits();
  private knownTimers: Timers | undefined;

  constructor(private readonly runner: VitestRunner) {
    ({ path: this.path, builtin: this.builtin } = runner);
    this.hooks = new FileHooks(runner.file, this);
    this.lifecycle = new Lifecycle(this.hooks);
    this.callbacks = new Callbacks(this.hooks);
    this.lists = new HookLists(runner.api, this.hooks, this.lifecycle);
  }

  get reversesAfterHooks(): boolean {
    return this.runner.worker.config.sequence?.hooks !== 'list';
  }

  get hookTimeout(): number {
    return this.runner.worker.config.hookTimeout ?? 0;
  }

  get timers(): Timers {
    return (this.knownTimers ??= realTimers());
  }

  get worker(): Worker | undefined {
    return workerOf(this.runner.worker);
  }

  apply(plan: Plan, task: File): void {
    this.lists.apply(plan);
    this.lists.addStepBeforeBodies(this.limits.handlers);
    if (this.hooks.isInUse || plan.connected.length > 0) this.lifecycle.install(this.runner.api, task);
  }

  watchHooks(): () => ReceivedHook[] {
    return watchHooks(this.runner.collector);
  }

  exportsHook(fn: unknown): boolean {
    return HOOK_NAMES.some((name) => fn === this.runner.api.exports?.[name]);
  }

  prepareTable(callback: MarkedCallback | undefined): () => void {
    return this.callbacks.prepareTable(this.runner.collector, callback);
  }

  isFromEach(task: Task): boolean {
    return Boolean((task as Test | Suite).each);
  }

  /** The keys stand twice, because Vitest reads the second parameter of an `around` hook and the first of any other. */
  textOfMarked(site: Site): string {
    return textAskingFor(Parameters.of(site, 0).keys).replace(/\{.*?\}/, '$&, $&');
  }

  callMarked(marked: Marked, self: unknown, args: unknown[]): unknown {
    return callMarked(this.hooks, this.lists, marked, self, args);
  }

  willRun(test: Task): boolean {
    return this.runner.willRun(test);
  }

  skip(test: Task, note: string): void {
    this.runner.skip(test, note);
  }

  focus(task: Task): void {
    const test = task as Test;
    if (test.mode !== 'run') return;
    test.mode = 'only';
    for (let { suite } = test; suite; suite = suite.suite) suite.containsOnly = true;
  }

  expectTimeLimits(): void {
    this.limits.watch(this.runner.collector);
    this.runner.onPlanned = () => this.limits.stop();
  }

  setTimeLimit(test: Task, ms: number): boolean {
    return this.limits.set(test as Test, ms);
  }

  /** From Vitest 4.1 on, it may be an object of options. */
  retriesOf(test: Task): number {
    const { retry } = test as Test;
    return Number((retry as { count?: number } | undefined)?.count ?? retry) || 0;
  }

  runningTests(): Task[] {
    const { calling, notStarted } = this.callbacks;
    if (calling) return [calling];
    const { current } = this.runner.worker;
    const concurrent = this.lifecycle.runningTests?.filter((test) => !notStarted.has(test));
    return concurrent ?? (current?.type === 'test' ? [current] : []);
  }

  ensureFailure(test: Task, error: Error): void {
    this.lifecycle.ensureFailure(test as Test, error);
  }

  ownValue(test: Task, name: string): unknown {
    return OWN_NAMES.has(name) ? ownValue(test as Test, name) : undefined;
  }

  watchAttempt(test: Task, isLate: boolean): { number: number; outcome(): Outcome } {
    return this.lifecycle.watch(test as Test, isLate);
  }
}
