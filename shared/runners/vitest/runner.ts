/** One Vitest test file, as far as tables go. */
import type { Plan } from '../../file/plan.js';
import type { Runner } from '../../file/runner.js';
import { TestFile } from '../../file/test-file.js';
import type { Task } from '../../model/task.js';
import {
  type Api,
  builtin,
  type Collector,
  type File,
  onceCollected,
  onceDeclared,
  settingOf,
  type Suite,
  type Test,
  type Worker,
} from './internals.js';
import { OWN_ARGUMENTS } from './own-names.js';
import { TABLE_SYNTAX } from './tables.js';

export class VitestRunner implements Runner {
  readonly name = 'vitest';
  readonly ownArguments = OWN_ARGUMENTS;
  readonly tableSyntax = TABLE_SYNTAX;
  readonly builtin = builtin;
  readonly setting = settingOf;
  readonly file: TestFile = new TestFile(this);
  /** Set by the part for hooks. */
  apply: ((plan: Plan, task: File) => void) | undefined;
  onPlanned: (() => void) | undefined;
  private readonly skippedIn = new Set<Suite>();

  constructor(
    readonly api: Api,
    readonly worker: Worker,
    readonly path: string,
  ) {}

  attach(task: File): void {
    if (task.mode !== 'queued') return void this.file.plan(task);
    onceDeclared(task, () => this.file.hooks?.applyOnly(task));
    onceCollected(task, () => this.prepare(task));
  }

  get collector(): Collector {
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

  lastTest(): Task | undefined {
    const last = this.collector.tasks.at(-1);
    return last?.type === 'collector' ? undefined : last;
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

  leaveOut(test: Task): void {
    this.skip(test, '');
  }

  private prepare(task: File): void {
    const plan = this.file.plan(task);
    this.onPlanned?.();
    // A file that failed to load has no hook lists.
    if (task.result?.state === 'fail') return;
    for (const suite of this.skippedIn) skipIfEmptied(suite);
    if (plan) this.apply!(plan, task);
  }
}

/** As Vitest does for a suite whose tests are all marked `skip`, so that its hooks do not run. */
function skipIfEmptied(suite: Suite): void {
  if (suite.tasks.some(({ mode }) => mode === 'run' || mode === 'queued')) return;
  suite.mode = 'skip';
  if (suite !== suite.file) skipIfEmptied(suite.suite ?? suite.file);
}
