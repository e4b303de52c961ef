/** The Vitest adapter. */
import { TestFile } from '../file.js';
import type { Hook } from '../hooks/hook.js';
import type { Marked } from '../marked.js';
import type { Fn, Task } from '../model.js';
import type { Outcome, Runner, Timers } from '../runner.js';
import type { MarkedCallback } from '../tables/callback.js';
import { globalBySymbol, onceAssigned } from '../values.js';
import {
  type Api,
  builtin,
  type Collector,
  type Context,
  type File,
  type Suite,
  type Test,
  type Worker,
} from './api.js';
import { callForTest, OWN_NAMES, ownValue, textAskingFor } from './call.js';
import { Hooks } from './hooks.js';
import { Lifecycle } from './lifecycle.js';
import { callUnseen } from './unseen.js';

export class VitestRunner implements Runner {
  readonly name = 'vitest';
  readonly ownNames = OWN_NAMES;
  readonly hasContext = true;
  readonly builtin = builtin;
  readonly file: TestFile = new TestFile(this);
  private readonly lifecycle = new Lifecycle(this.file);
  private readonly hooks: Hooks;
  private readonly skippedIn = new Set<Suite>();

  constructor(
    private readonly api: Api,
    private readonly worker: Worker,
    readonly path: string,
  ) {
    this.hooks = new Hooks(api, this.lifecycle);
  }

  /** Vitest sets the file's mode last in collection, after it has applied `only` and every filter. */
  attach(task: File): void {
    if (task.mode !== 'queued') this.file.plan(task);
    else onceAssigned(task, 'mode', () => this.prepare(task));
  }

  get hookTimeout(): number {
    return this.worker.config.hookTimeout ?? 0;
  }

  get timers(): Timers {
    const { setTimeout, clearTimeout } = (globalBySymbol('vitest:SAFE_TIMERS') ?? globalThis) as Timers;
    // A browser's timers refuse any `this` but the window.
    return { setTimeout: setTimeout.bind(globalThis), clearTimeout: clearTimeout.bind(globalThis) };
  }

  private get collector(): Collector {
    return this.api.getCurrentSuite()!;
  }

  currentScope(): Task | undefined {
    return this.collector.suite;
  }

  countTasks(): number {
    return this.collector.tasks.length;
  }

  tasksFrom(start: number): Task[] {
    return this.collector.tasks.slice(start).map((task) => (task.type === 'collector' ? task.suite! : task));
  }

  /** Vitest throws for a table that it cannot use. */
  refuses(): boolean {
    return false;
  }

  failsInPlace(): boolean {
    return false;
  }

  headingsOf(strings: readonly string[]): string[] {
    const [line] = strings.join('').trim().split('\n');
    return line!.replaceAll(' ', '').split('|');
  }

  passesDone(): boolean {
    return false;
  }

  adoptHook(hook: Hook): Fn {
    return this.hooks.adopt(hook, this.collector);
  }

  /** `.each` gives its callback no context, so each test's own function is wrapped on its way in. */
  adoptCallback(callback: MarkedCallback): () => void {
    const { file, collector } = this;
    const { test } = collector;
    const restore = (): void => void (collector.test = test);
    const toString = (): string => textAskingFor(callback.parametersAfter(1).keys);

    function wrap(handler: Fn): Fn {
      function withTest(context: unknown): unknown {
        return callback.standIn.through(
          () => handler(context),
          (self, args) => {
            const row = args.at(-1) === context ? args.slice(0, -1) : args;
            return callback.run((context as Context).task, callForTest(self, row, context as Context));
          },
        );
      }
      return Object.assign(withTest, { toString });
    }
    function register(this: unknown, title: unknown, ...others: unknown[]): unknown {
      // Still in place only if the table threw, and the top level's collector serves the next file too.
      if (file.isCollected) restore();
      else others = others.map((other) => (typeof other === 'function' ? wrap(other as Fn) : other));
      return test.fn.call(this, title, ...others);
    }
    collector.test = { fn: register };
    return restore;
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

  ownValue(test: Task, name: string): unknown {
    return OWN_NAMES.has(name) ? ownValue(test as Test, name) : undefined;
  }

  watchAttempt(test: Task, isLate: boolean): { number: number; outcome(): Outcome } {
    return this.lifecycle.watch(test as Test, isLate);
  }

  callUnseen(marked: Marked, self: unknown, args: unknown[]): unknown {
    return callUnseen(this.file, this.hooks, marked, self, args);
  }

  private prepare(task: File): void {
    const sequence = this.worker.config.sequence?.hooks;
    this.file.plan(task);
    this.hooks.install(sequence);
    for (const suite of this.skippedIn) skipIfEmptied(suite);
    // A file that failed to load has no hook lists.
    if (task.result?.state !== 'fail') this.lifecycle.install(this.api, task, sequence);
  }
}

/** As Vitest does for a suite whose tests are all marked `skip`, so that its hooks do not run. */
function skipIfEmptied(suite: Suite): void {
  if (suite.tasks.some(({ mode }) => mode === 'run' || mode === 'queued')) return;
  suite.mode = 'skip';
  if (suite !== suite.file) skipIfEmptied(suite.suite ?? suite.file);
}
