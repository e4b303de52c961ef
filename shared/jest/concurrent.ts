/** Jest runs no per-test hooks for a concurrent test, so here they run inside the test's own function. */
import type { TestFile } from '../file.js';
import type { Fn } from '../model.js';
import { NEVER, within } from '../timeout.js';
import type { Node } from '../tree.js';
import { callLikeJest } from './call.js';
import type { Test } from './circus.js';
import type { Hooks } from './hooks.js';

/** The errors of the attempt under way, which circus learns of only when it is over. */
export const concurrentErrors = new WeakMap<Test, unknown[]>();

interface Step {
  fn: Fn;
  timeout: number | undefined;
  asyncError: Error;
}

export function runHooksInside(file: TestFile, hooks: Hooks, node: Node): void {
  const test = node.task as Test;
  const hasRow = node.lineage.some(({ row, unpaired }) => row ?? unpaired);
  const before = hasRow ? hooks.entriesFor(test, 'beforeEach') : [];
  const after = hasRow ? hooks.entriesFor(test, 'afterEach') : [];
  if (before.length + after.length === 0 && !file.needsAttempts) return;
  const body: Step = { fn: test.fn, timeout: test.timeout, asyncError: test.asyncError };

  function run(step: Step, self: unknown): Promise<void> {
    const ms = step.timeout || file.runner.hookTimeout;
    return within(
      file.runner.timers,
      ms,
      () => callLikeJest(step.fn, self),
      () => timeoutError(step, ms, step === body ? 'test' : 'hook'),
    );
  }

  test.timeout = NEVER;
  test.fn = async function () {
    const self = this ?? {};
    const errors: unknown[] = [];
    const note = (error: unknown): void => void errors.push(error);
    concurrentErrors.set(test, errors);

    if (file.needsAttempts) await file.attempts.begin(node).catch(note);
    for (const step of before) if (errors.length === 0) await run(step, self).catch(note);
    let expected: { error: unknown } | undefined;
    if (errors.length === 0) {
      await run(body, self).catch(test.failing ? (error: unknown) => (expected = { error }) : note);
      if (test.failing && !expected)
        note(
          errorAt(
            body,
            'Failing test passed even though it was supposed to fail. Remove `.failing` to remove error.',
          ),
        );
    }
    for (const step of after) await run(step, self).catch(note);
    errors.push(...(await file.attempts.finish(node)));
    concurrentErrors.delete(test);

    // Circus takes whatever a `failing` test throws for success, so its real errors go into the list.
    const thrown = test.failing ? [expected?.error] : errors.splice(-1);
    test.errors.push(...errors.map((error) => [error, test.asyncError]));
    if (thrown.length > 0) throw thrown[0];
  };
}

const timeoutError = (step: Step, ms: number, what: string): Error =>
  errorAt(step, `Exceeded timeout of ${ms} ms for a ${what}.`);

function errorAt({ asyncError }: Step, message: string): Error {
  const error = new Error(message);
  error.stack = (asyncError.stack ?? '').replace(/.*/, () => `Error: ${message}`);
  return error;
}
