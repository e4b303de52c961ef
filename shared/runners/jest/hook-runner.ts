/** The part `jest-hooks`: one Jest test file, as far as hooks and extensions go. */
import { FileHooks } from '../../file/file-hooks.js';
import type { Plan } from '../../file/plan.js';
import type { HookRunner } from '../../file/runner.js';
import type { TestFile } from '../../file/test-file.js';
import type { Outcome, ReceivedHook, Task } from '../../model/task.js';
import type { Builtin } from '../../util/async-context.js';
import type { Timers } from '../../util/timeout.js';
import { bindCallbacks } from '../done/callbacks.js';
import { callWrapped } from '../done/wrapped-tests.js';
import { ConcurrentTests } from './concurrent.js';
import { HookLists } from './hooks.js';
import {
  addErrorOnce,
  type Block,
  blocksAround,
  blocksIn,
  type HookEntry,
  isFromJestEach,
  retryTimes,
  type State,
  type Test,
} from './internals.js';
import { Lifecycle } from './lifecycle.js';
import { outcomeOf } from './outcome.js';
import type { JestRunner } from './runner.js';

export function addHooks(file: TestFile): FileHooks {
  const runner = file.runner as JestRunner;
  const hookRunner = new JestHookRunner(runner);
  runner.apply = (plan) => hookRunner.apply(plan);
  return (file.hooks = hookRunner.hooks);
}

const receivedIn = (entry: HookEntry): ReceivedHook => ({ kind: entry.type, entry, given: entry.fn });

class JestHookRunner implements HookRunner {
  readonly reversesAfterHooks = false;
  /** `apply` has replaced every marked function that circus holds, so this one is inside a wrapper. */
  readonly callMarked = callWrapped;
  readonly retriesOf = retryTimes;
  readonly builtin: Builtin;
  readonly hooks: FileHooks;
  private readonly state: State;
  private readonly lists: HookLists;
  private readonly lifecycle: Lifecycle;
  private readonly concurrent: ConcurrentTests;

  constructor(private readonly runner: JestRunner) {
    ({ state: this.state, builtin: this.builtin } = runner);
    this.hooks = new FileHooks(runner.file, this);
    this.lists = new HookLists(this.hooks, this.state);
    this.lifecycle = new Lifecycle(this.hooks, this.state);
    this.concurrent = new ConcurrentTests(this.hooks, this.lists, this.lifecycle.begin);
  }

  get path(): string {
    return this.runner.path;
  }

  get hookTimeout(): number {
    return this.state.testTimeout;
  }

  get timers(): Timers {
    return (this.builtin('timers') ?? globalThis) as Timers;
  }

  apply(plan: Plan): void {
    const { hooks } = this;
    this.lists.apply(plan);
    if (!hooks.isInUse) return;
    const tests = [...blocksIn(this.state.rootDescribeBlock)].flatMap(({ children }) =>
      children.filter((child) => child.type === 'test'),
    );
    if (hooks.markedFunctions.size > 0) for (const [test, fn] of bindCallbacks(hooks, tests)) test.fn = fn;
    for (const test of tests) if (hooks.errorIfPassed(test)) test.failing = true;
    this.lists.addStepBeforeBodies();
    for (const test of tests) if (test.concurrent) this.concurrent.runHooksInside(test);
    this.lifecycle.install(tests);
  }

  watchHooks(): () => ReceivedHook[] {
    const { hooks } = this.state.currentDescribeBlock;
    const start = hooks.length;
    return () => hooks.slice(start).map(receivedIn);
  }

  *heldHooks(): Iterable<[ReceivedHook, Task | undefined]> {
    for (const block of blocksIn(this.state.rootDescribeBlock))
      for (const entry of block.hooks) yield [receivedIn(entry), block.parent && block];
  }

  runsNoHooksFor(test: Task): boolean {
    return (test as Test).concurrent;
  }

  isFromEach(task: Task): boolean {
    return isFromJestEach(task as Test | Block);
  }

  willRun(test: Task): boolean {
    return this.runner.willRun(test);
  }

  skip(test: Task): void {
    this.runner.skip(test);
  }

  focus(task: Task): void {
    const test = task as Test;
    if (test.mode === 'todo' || [...blocksAround(test), test].some(({ mode }) => mode === 'skip')) return;
    test.mode = 'only';
    this.state.hasFocusedTests = true;
  }

  setTimeLimit(test: Task, ms: number): boolean {
    (test as Test).timeout = ms;
    return true;
  }

  runningTests(): Task[] {
    const { calling, running } = this.concurrent;
    const current = this.state.currentlyRunningTest;
    if (calling) return [calling];
    if (running.size === 0) return current && !current.concurrent ? [current] : [];
    return current && !current.concurrent ? [current, ...running.keys()] : [...running.keys()];
  }

  ensureFailure(test: Task, error: Error): void {
    if (!this.concurrent.fail(test as Test, error)) addErrorOnce(test as Test, error);
  }

  ownValue(): undefined {
    return undefined;
  }

  watchAttempt(task: Task): { number: number; outcome(): Outcome } {
    const test = task as Test;
    // Jest 29 starts a concurrent test before it counts the invocation.
    return {
      number: Math.max(test.invocations, 1),
      outcome: () => outcomeOf(test, this.concurrent.running.get(test)),
    };
  }
}
