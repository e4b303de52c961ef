/** One Vitest test file. */
import type { Runner } from '../../file/adapter.js';
import type { HookCall } from '../../file/stray-hooks.js';
import type { MarkedCallback } from '../../file/table-calls.js';
import { TestFile } from '../../file/test-file.js';
import type { Marked } from '../../hooks/marked.js';
import type { Outcome, ReceivedHook, Task } from '../../model/task.js';
import type { Timers } from '../../util/timeout.js';
import { ownValue } from './call.js';
import { Callbacks } from './callbacks.js';
import { Hooks } from './hooks.js';
import {
  type Api,
  builtin,
  type Collector,
  type File,
  onceCollected,
  realTimers,
  type Suite,
  type Test,
  watchHooks,
  type Worker,
} from './internals.js';
import { Lifecycle } from './lifecycle.js';
import { OWN_ARGUMENTS, OWN_NAMES } from './own-names.js';
import { TABLE_SYNTAX } from './tables.js';
import { callUnrecorded, hookCalledWith } from './unrecorded.js';

export class VitestRunner implements Runner {
  readonly name = 'vitest';
  readonly ownArguments = OWN_ARGUMENTS;
  readonly tableSyntax = TABLE_SYNTAX;
  readonly builtin = builtin;
  readonly file: TestFile = new TestFile(this);
  private readonly lifecycle = new Lifecycle(this.file);
  private readonly callbacks = new Callbacks(this.file);
  private readonly hooks: Hooks;
  private readonly skippedIn = new Set<Suite>();
  private knownTimers: Timers | undefined;

  constructor(
    private readonly api: Api,
    private readonly worker: Worker,
    readonly path: string,
  ) {
    this.hooks = new Hooks(api, this.file, this.lifecycle);
  }

  attach(task: File): void {
    if (task.mode !== 'queued') this.file.plan(task);
    else onceCollected(task, () => this.prepare(task));
  }

  get hookTimeout(): number {
    return this.worker.config.hookTimeout ?? 0;
  }

  get timers(): Timers {
    return (this.knownTimers ??= realTimers());
  }

  private get collector(): Collector {
    return this.api.getCurrentSuite()!;
  }

  currentScope(): Task | undefined {
    return this.collector.suite;
  }

  watchTasks(): () => Task[] {
    const { tasks } = this.collector;
    const start = tasks.length;
    return () => tasks.slice(start).map((task) => (task.type === 'collector' ? task.suite! : task));
  }

  watchHooks(): () => ReceivedHook[] {
    return watchHooks(this.collector);
  }

  prepareTable(callback: MarkedCallback | undefined): () => void {
    return this.callbacks.prepareTable(this.collector, callback);
  }

  isTest(task: Task): boolean {
    return (task as Test | Suite).type !== 'suite';
  }

  childrenOf(scope: Task): readonly Task[] {
    return (scope as Suite).tasks;
  }

  titleOf(task: Task): string {
    return (task as Test | Suite).name;
  }

  willRun(test: Task): boolean {
    return (test as Test).mode === 'run';
  }

  skip(task: Task, note: string): void {
    const test = task as Test;
    test.mode = 'skip';
    if (note) test.result = { state: 'skip', note };
    this.skippedIn.add(test.suite ?? test.file);
  }

  runningTests(): Task[] {
    const { calling, notStarted } = this.callbacks;
    if (calling) return [calling];
    const { current } = this.worker;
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

  callUnrecorded(marked: Marked, self: unknown, args: unknown[]): unknown {
    return callUnrecorded(this.file, this.hooks, marked, self, args);
  }

  hookCalledWith(self: unknown, args: unknown[]): HookCall | undefined {
    const found = hookCalledWith(args);
    return found && { ...found, callTo: (hook) => this.hooks.callOf(hook, found.task, self, args) };
  }

  private prepare(task: File): void {
    const sequence = this.worker.config.sequence?.hooks;
    this.file.plan(task);
    // A file that failed to load has no hook lists.
    if (task.result?.state === 'fail') return;
    this.hooks.install(sequence);
    for (const suite of this.skippedIn) skipIfEmptied(suite);
    if (this.file.usesFeature) this.lifecycle.install(this.api, task, sequence);
  }
}

/** As Vitest does for a suite whose tests are all marked `skip`, so that its hooks do not run. */
function skipIfEmptied(suite: Suite): void {
  if (suite.tasks.some(({ mode }) => mode === 'run' || mode === 'queued')) return;
  suite.mode = 'skip';
  if (suite !== suite.file) skipIfEmptied(suite.suite ?? suite.file);
}
