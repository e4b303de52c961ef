/**
 * Mocha announces a test's result before its `afterEach` hooks, but `afterTest` and teardowns come after those and can
 * still fail it. So the announcement is held back until they have run.
 */
import { type MochaRunner, reportFailure, type Test } from './internals.js';
import type { Progress } from './progress.js';

const RESULT_EVENTS = ['pass', 'fail', 'test end'];

export class OneResult {
  private test: Test | undefined;
  private held: [event: string, test: Test, error?: unknown][] = [];
  private readonly emit: MochaRunner['emit'];

  constructor(
    private readonly runner: MochaRunner,
    progress: Progress,
  ) {
    this.emit = runner.emit.bind(runner);
    runner.emit = (event, ...args) => {
      const [subject, error] = args;
      if (subject === this.test && RESULT_EVENTS.includes(event)) {
        if (event === 'fail') progress.noteFailure(this.test!, error);
        return this.held.push([event, ...args] as never) > 0;
      }
      // After a failed hook, Mocha may never come to ours.
      if (event !== 'hook' && event !== 'hook end') this.release([]);
      return this.emit(event, ...args);
    };
  }

  hold(test: Test): void {
    this.test = test;
  }

  /** Announces the result, which `errors` are a part of. False if there was none to announce. */
  release(errors: readonly unknown[]): boolean {
    const { held, test } = this;
    [this.held, this.test] = [[], undefined];
    const [event, , own] = held[0] ?? [];
    // `this.skip()` in an `afterEach` hook makes a test pending, and Mocha then drops its errors.
    const hasResult = event === 'fail' || (event === 'pass' && !test!.isPending());
    if (event === 'fail' && errors.length > 0) held[0]![2] = joined([own, ...errors]);
    if (event === 'pass' && hasResult && errors.length > 0) {
      held.shift();
      reportFailure(this.runner, test!, joined(errors));
    }
    for (const announcement of held) this.emit(...announcement);
    return hasResult;
  }
}

/** A test has one error. It keeps the fields of the first, from which Mocha prints a diff, and the text of all. */
export function joined([first, ...later]: readonly unknown[]): unknown {
  if (later.length === 0) return first;
  const textOf = (error: unknown): string => String((error as Error | undefined)?.stack ?? error);
  const { name = 'Error', message = String(first) } = Object(first) as Partial<Error>;
  const stack = [first, ...later].map(textOf).join('\nAlso failed: ');
  return Object.assign(new Error(message), first instanceof Object ? first : {}, { name, stack });
}
