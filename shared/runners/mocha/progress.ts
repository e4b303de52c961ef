/** What Mocha's events tell about a run: which test it is at, how that has fared, and which are still to come. */
import type { Outcome } from '../../model/task.js';
import {
  firstTryOf,
  type HookEntry,
  type MochaRunner,
  reportFailure,
  type Suite,
  suitesIn,
  type Test,
} from './internals.js';

/** One try of one test, with its hooks. */
export interface Try {
  test: Test;
  errors: unknown[];
  willBeRetried: boolean;
  /** An error that the step under way must end with, whatever a wrapper makes of it. */
  owed?: Error | undefined;
  /** Set when an extension failed ahead of the test's hooks, which then do not run. */
  blocked?: { error: unknown };
}

export class Progress {
  current: Try | undefined;
  runner: MochaRunner | undefined;
  /** The tests that `.only` and `--grep` leave. */
  private chosen: Set<Test> | undefined;
  /** The suites that have ended, or that a hook has failed or skipped. */
  private readonly closed = new Set<Suite>();
  private readonly skippedIn = new Set<Suite>();
  private readonly leftOut = new Set<Test>();

  constructor(private readonly root: Suite) {}

  get isWatching(): boolean {
    return this.runner !== undefined;
  }

  get forbidsOnly(): boolean {
    return this.runner?.forbidOnly ?? false;
  }

  /** As it was registered, also during a retry. */
  get test(): Test | undefined {
    return this.current && firstTryOf(this.current.test);
  }

  get timeout(): number {
    return (this.current?.test.parent ?? this.root).timeout();
  }

  watch(runner: MochaRunner): void {
    this.runner = runner;
    this.chosen = undefined;
    this.closed.clear();
    runner.on('test', (test: Test) => (this.current = { test, errors: [], willBeRetried: false }));
    runner.on('retry', (_: Test, error: unknown) => {
      this.current!.errors.push(error);
      this.current!.willBeRetried = true;
    });
    runner.on('fail', (failed: Test | HookEntry, error: unknown) => this.noteFailure(failed, error));
    runner.on('suite', () => (this.current = undefined));
    runner.on('suite end', (suite: Suite) => this.closed.add(suite));
  }

  noteFailure(failed: Test | HookEntry, error: unknown): void {
    if (failed.type === 'hook') this.closed.add(failed.parent);
    this.current?.errors.push(error);
  }

  /** For when tests have been added. */
  forgetChosen(): void {
    this.chosen = undefined;
  }

  willRun(test: Test): boolean {
    const isClosed = (suite: Suite | undefined): boolean =>
      suite !== undefined && (this.closed.has(suite) || isClosed(suite.parent));
    return (this.chosen ??= this.findChosen()).has(test) && !test.isPending() && !isClosed(test.parent);
  }

  hasTestToRun(suite: Suite): boolean {
    return (
      suite.tests.some((test) => this.willRun(test)) || suite.suites.some((inner) => this.hasTestToRun(inner))
    );
  }

  skip(test: Test): void {
    test.pending = true;
    this.skippedIn.add(test.parent);
  }

  /** Not as pending, which `--forbid-pending` would refuse. */
  leaveOut(test: Test): void {
    this.chosen?.delete(test);
    this.leftOut.add(test);
    this.skippedIn.add(test.parent);
  }

  /** Mocha runs the `before` hooks of a suite whose tests are all pending, unless the suite is too. */
  skipEmptiedSuites(): void {
    for (const suite of this.skippedIn) suite.tests = suite.tests.filter((test) => !this.leftOut.has(test));
    for (const suite of this.skippedIn) {
      if (!suite.parent || this.hasTestToRun(suite)) continue;
      suite.pending = true;
      this.skippedIn.add(suite.parent);
    }
  }

  owe(error: Error): void {
    if (this.current) this.current.owed ??= error;
  }

  watchAttempt(): { number: number; outcome(): Outcome } {
    const { test, errors } = this.current!;
    return {
      number: test.currentRetry() + 1,
      outcome: () => ({
        status: errors.length > 0 ? 'failed' : test.isPending() ? 'skipped' : 'passed',
        errors: [...errors],
      }),
    };
  }

  report(runnable: Test | HookEntry, errors: readonly unknown[]): void {
    for (const error of errors) reportFailure(this.runner!, runnable, error);
  }

  private findChosen(): Set<Test> {
    const matches = (test: Test): boolean =>
      this.runner?.grepTotal({ eachTest: (visit) => visit(test) }) !== 0;
    return new Set([...suitesIn(this.root)].flatMap(({ tests }) => tests.filter(matches)));
  }
}
