/** One Jest test file. */
import type { Runner } from '../../file/adapter.js';
import type { MarkedCallback } from '../../file/table-calls.js';
import { TestFile } from '../../file/test-file.js';
import type { Marked } from '../../hooks/marked.js';
import type { Outcome, ReceivedHook, Task } from '../../model/task.js';
import type { Timers } from '../../util/timeout.js';
import { bindCallbacks } from '../done/callbacks.js';
import { callWrapped } from '../done/wrapped-tests.js';
import { ConcurrentTests } from './concurrent.js';
import { Hooks } from './hooks.js';
import {
  addErrorOnce,
  type Block,
  blocksIn,
  expectState,
  onceCollected,
  type State,
  type Test,
  willRun,
} from './internals.js';
import { Lifecycle } from './lifecycle.js';
import { outcomeOf } from './outcome.js';
import { OWN_ARGUMENTS } from '../done/own-names.js';
import { TABLE_SYNTAX } from './tables.js';

export class JestRunner implements Runner {
  readonly name = 'jest';
  readonly ownArguments = OWN_ARGUMENTS;
  readonly tableSyntax = TABLE_SYNTAX;
  readonly builtin = (name: string): unknown => this.state.parentProcess?.getBuiltinModule?.(name);
  readonly file: TestFile = new TestFile(this);
  private readonly hooks: Hooks;
  private readonly lifecycle: Lifecycle;
  private readonly concurrent: ConcurrentTests;
  private readonly callbacks = new Map<Task, MarkedCallback>();

  constructor(private readonly state: State) {
    this.hooks = new Hooks(this.file, state);
    this.lifecycle = new Lifecycle(this.file, state);
    this.concurrent = new ConcurrentTests(this.file, this.hooks, this.lifecycle.begin);
    if (state.hasStarted) this.file.plan(state.rootDescribeBlock);
    else onceCollected(state, () => this.prepare());
  }

  get path(): string {
    return expectState().testPath ?? '';
  }

  get hookTimeout(): number {
    return this.state.testTimeout;
  }

  get timers(): Timers {
    return (this.builtin('timers') ?? globalThis) as Timers;
  }

  currentScope(): Task | undefined {
    const block = this.state.currentDescribeBlock;
    return block.parent && block;
  }

  watchTasks(): () => Task[] {
    const { children } = this.state.currentDescribeBlock;
    const start = children.length;
    return () => children.slice(start);
  }

  watchHooks(): () => ReceivedHook[] {
    const { hooks } = this.state.currentDescribeBlock;
    const start = hooks.length;
    return () => hooks.slice(start).map((entry) => ({ kind: entry.type, entry, given: entry.fn }));
  }

  prepareTable(callback: MarkedCallback | undefined): (tasks: readonly Task[]) => void {
    return (tasks) => callback && tasks.forEach((task) => this.callbacks.set(task, callback));
  }

  isTest(task: Task): boolean {
    return (task as Test | Block).type === 'test';
  }

  childrenOf(scope: Task): readonly Task[] {
    return (scope as Block).children;
  }

  titleOf(task: Task): string {
    return task === this.state.rootDescribeBlock ? this.path : (task as Test | Block).name;
  }

  willRun(test: Task): boolean {
    return willRun(this.state, test as Test);
  }

  skip(test: Task): void {
    (test as Test).mode = 'skip';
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

  /** `prepare` has replaced every marked function that circus holds, so this one is inside a wrapper. */
  callUnrecorded(marked: Marked, self: unknown, args: unknown[]): unknown {
    return callWrapped(marked, self, args);
  }

  private prepare(): void {
    const { file, hooks } = this;
    const root = this.state.rootDescribeBlock;
    hooks.findUnrecorded();
    file.plan(root);
    hooks.install();
    if (!file.usesFeature) return;

    const tests = [...blocksIn(root)].flatMap(({ children }) =>
      children.filter((child) => child.type === 'test'),
    );
    if (file.hasMarkedFunctions)
      for (const [test, fn] of bindCallbacks(file, tests, this.callbacks)) test.fn = fn;
    for (const test of tests) if (test.concurrent) this.concurrent.runHooksInside(test);
    this.lifecycle.install(tests);
  }
}
