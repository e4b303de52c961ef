/** One Mocha test file. Mocha has no object for a file, so this one is also the task of its top level. */
import type { Runner } from '../../file/runner.js';
import { TestFile } from '../../file/test-file.js';
import type { TableSyntax } from '../../model/runner.js';
import type { Task } from '../../model/task.js';
import { OWN_ARGUMENTS } from '../done/own-names.js';
import type { Collector } from './collector.js';
import { builtin, environment, type MochaRunner, type Suite, type Test } from './internals.js';
import type { Progress } from './progress.js';

/** Plans a run's files, and may give a function to call as a runner starts. */
export type PlanFiles = () => ((runner: MochaRunner) => void) | undefined;

/** What the files of every run in this process share. */
export const PROCESS: {
  /** Set by the part for hooks. It is called before Mocha applies `.only`, and its result afterwards. */
  prepareHooks?(run: object, files: readonly MochaFile[]): PlanFiles;
} = {};

/** Mocha has no `each`, so any is home-made. */
const TABLE_SYNTAX: TableSyntax = {
  headingsOf: ([head = '']) => head.trim().split('\n')[0]!.replace(/\s/g, '').split('|'),
  reportsBadTable: () => false,
  passesDone: (task) => ((task as Partial<Test>).fn?.length ?? 0) > 0,
};

export class MochaFile implements Runner {
  readonly name = 'mocha';
  readonly ownArguments = OWN_ARGUMENTS;
  readonly tableSyntax = TABLE_SYNTAX;
  readonly builtin = builtin;
  readonly process = PROCESS;
  readonly file: TestFile = new TestFile(this);
  /** Its top-level tests and suites. */
  readonly children: Task[] = [];
  /** What a `before` hook has put into a `describe` that was planned already, and that gets no rows. */
  misplaced: (Test | Suite)[] = [];

  /** For the time before any run, when only `extend` and `withArgs` can be called. */
  static forSetUp(): MochaFile {
    return new MochaFile('', undefined, undefined as never);
  }

  constructor(
    readonly path: string,
    readonly collector: Collector | undefined,
    readonly progress: Progress,
    /** Set for what a `before` hook declares, which is a file of its own: the one that holds the hook. */
    readonly owner?: MochaFile,
  ) {}

  /** The run's root suite, options and runner, through which the reporter asks for rows. */
  get run(): Record<'suite' | 'options' | 'runner', object | undefined> {
    // The reporter has had the record of the owner's path, and takes no second one.
    const collector = this.owner ? undefined : this.collector;
    return { suite: collector?.root, options: collector?.mocha?.options, runner: this.progress?.runner };
  }

  setting(name: string): unknown {
    const { suite = {}, options = {} } = this.run;
    return Reflect.get(suite, name) ?? Reflect.get(options, name) ?? environment(name);
  }

  currentScope(): Task | undefined {
    const suite = this.collector?.currentSuite;
    return suite?.parent && suite;
  }

  watchTasks(): () => Task[] {
    return this.collector?.watchTasks() ?? (() => []);
  }

  lastTest(): Task | undefined {
    return this.collector?.lastTest;
  }

  isTest(task: Task): boolean {
    return (task as Test | Suite).type === 'test';
  }

  childrenOf(scope: Task): readonly Task[] {
    return scope === this ? this.children : this.collector!.childrenOf(scope as Suite);
  }

  titleOf(task: Task): string {
    return task === this ? this.path : (task as Test | Suite).title;
  }

  willRun(test: Task): boolean {
    return this.progress.willRun(test as Test);
  }

  skip(test: Task): void {
    this.progress.skip(test as Test);
  }

  leaveOut(test: Task): void {
    this.progress.leaveOut(test as Test);
  }
}
