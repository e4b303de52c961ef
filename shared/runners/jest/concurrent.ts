/** Jest runs no per-test hooks for a concurrent test, so here they run inside the test's own function. */
import type { FileHooks } from '../../file/file-hooks.js';
import { isOurError } from '../../util/errors.js';
import { NEVER, within } from '../../util/timeout.js';
import type { Fn } from '../../util/values.js';
import { callLikeRunner } from '../done/call.js';
import type { HookLists } from './hooks.js';
import { addErrorOnce, addErrors, type Test } from './internals.js';

interface Step {
  fn: Fn;
  timeout: number | undefined;
  asyncError: Error;
}

interface Ending {
  errors: unknown[];
  /** What the function of a `failing` test threw. */
  expected: unknown;
}

export class ConcurrentTests {
  /** The errors of each attempt that is under way. */
  readonly running = new Map<Test, unknown[]>();
  /** The test whose function is on the stack right now. */
  calling: Test | undefined;

  constructor(
    private readonly hooks: FileHooks,
    private readonly lists: HookLists,
    /** What comes before a test's first hook. */
    private readonly begin: (test: Test) => Promise<void>,
  ) {}

  /** Says whether an attempt is under way to take the error. It keeps them in order, and a retry repeats the first. */
  fail(test: Test, error: Error): boolean {
    const errors = this.running.get(test);
    if (errors) noteIn(errors, error);
    return errors !== undefined;
  }

  runHooksInside(test: Test): void {
    const { hooks, lists } = this;
    const before = lists.entriesFor(test, 'beforeEach');
    const after = lists.entriesFor(test, 'afterEach');
    if (before.length + after.length === 0 && !hooks.needsAttempts && hooks.markedFunctions.size === 0)
      return;
    const body: Step = { fn: test.fn, timeout: test.timeout, asyncError: test.asyncError };
    const attempt = (self: unknown): Promise<Ending> => this.attempt(test, before, body, after, self);
    async function fn(this: unknown): Promise<void> {
      const ending = await attempt(this ?? {});
      // Jest 29 starts it before its turn, with no context, and leaves a function that gives that run's promise.
      end(test, ending, !this && test.fn !== fn);
    }
    Object.assign(test, { fn, timeout: NEVER });
  }

  private async attempt(
    test: Test,
    before: Step[],
    body: Step,
    after: Step[],
    self: unknown,
  ): Promise<Ending> {
    const { hooks } = this;
    const errors: unknown[] = [];
    const note = (error: unknown): void => noteIn(errors, error);
    const run = (
      step: Step,
      what: string,
      call = (): unknown => callLikeRunner(step.fn, self),
    ): Promise<void> => {
      const ms = step.timeout || hooks.runner.hookTimeout;
      return within(hooks.runner.timers, ms, call, () =>
        errorAt(step, `Exceeded timeout of ${ms} ms for a ${what}.`),
      );
    };
    this.running.set(test, errors);

    await this.begin(test).catch(note);
    for (const step of before) if (errors.length === 0) await run(step, 'hook').catch(note);
    let expected: { error: unknown } | undefined;
    if (errors.length === 0) {
      if (hooks.ahead) await hooks.ahead.ofTest(test);
      await run(body, 'test', () => this.callBody(test, body, self)).catch((error: unknown) =>
        test.failing && !isOurError(error) ? (expected = { error }) : note(error),
      );
      if (test.failing && !expected && errors.length === 0) {
        note(
          hooks.errorIfPassed(test)?.() ??
            errorAt(
              body,
              'Failing test passed even though it was supposed to fail. Remove `.failing` to remove error.',
            ),
        );
      }
    }
    for (const step of after) await run(step, 'hook').catch(note);
    errors.push(...((await hooks.attempts?.finish(hooks.nodeOf(test))) ?? []));
    this.running.delete(test);
    return { errors, expected: expected?.error };
  }

  private callBody(test: Test, { fn }: Step, self: unknown): unknown {
    this.calling = test;
    try {
      return callLikeRunner(fn, self);
    } finally {
      this.calling = undefined;
    }
  }
}

function end(test: Test, { errors, expected }: Ending, wasStartedEarly: boolean): void {
  // Circus takes whatever a `failing` test throws for success, so its real errors go into the list.
  const thrown = test.failing ? [expected] : errors.splice(-1);
  const isReplayed = errors.length > 0 && wasStartedEarly;
  const report = (): void => {
    addErrors(test, errors);
    if (thrown.length === 0) return;
    // Jest 29 does not wait for a test that already has an error when its turn comes.
    if (isReplayed && !test.failing) addErrorOnce(test, thrown[0]);
    throw thrown[0];
  };
  // A retry there empties the list and runs nothing again, which would lose these errors or pass a `failing` test.
  if (isReplayed) test.fn = report;
  report();
}

/** An error of ours is told before it is thrown. */
function noteIn(errors: unknown[], error: unknown): void {
  if (!isOurError(error) || !errors.includes(error)) errors.push(error);
}

function errorAt({ asyncError }: Step, message: string): Error {
  const error = new Error(message);
  error.stack = (asyncError.stack ?? '').replace(/.*/, () => `Error: ${message}`);
  return error;
}
