/** Reads Vitest's results into the shape that both runners share. */
import type { TestError } from 'vitest';
import type { TestCase, TestModule, TestSuite } from 'vitest/node';
import type { Outcome } from '../assemble/run.js';

const MAX_CAUSES = 5;

/** False when the file did not load, or its worker died. */
export function isFinished(module: TestModule): boolean {
  const state = module.state();
  return state === 'failed' ? module.children.size > 0 : state !== 'pending' && state !== 'queued';
}

/** By task id. */
export function outcomesOf(module: TestModule): Map<string, Outcome> {
  const outcomes = new Map<string, Outcome>();
  function visit(suite: TestModule | TestSuite, path: string[], outerError: TestError | undefined): void {
    const suiteError = suite.errors()[0] ?? outerError;
    for (const child of suite.children) {
      if (child.type === 'suite') visit(child, [...path, child.name], suiteError);
      else outcomes.set(child.id, toOutcome(child, path, suiteError));
    }
  }
  visit(module, [], undefined);
  return outcomes;
}

function toOutcome(test: TestCase, path: string[], suiteError: TestError | undefined): Outcome {
  const { state, errors } = test.result();
  const hasRun = state === 'passed' || state === 'failed';
  return {
    path,
    title: test.name,
    status: hasRun ? state : 'skipped',
    skipReason: hasRun ? undefined : skipReasonOf(test, suiteError),
    durationMs: test.diagnostic()?.duration ?? 0,
    // Vitest keeps the errors of earlier attempts on a test that passed in the end.
    errors: state === 'failed' ? errors.map((error) => errorText(error, test, MAX_CAUSES)) : [],
  };
}

function skipReasonOf(test: TestCase, suiteError: TestError | undefined): string | undefined {
  const result = test.result();
  if (result.state === 'pending') return 'the run ended before this test did';
  if (result.state === 'skipped' && result.note) return result.note;
  if (test.options.mode === 'todo') return 'todo';
  // Vitest skips the tests under a failed beforeAll, and keeps the error on their suite.
  return suiteError && `its suite failed: ${suiteError.message}`;
}

function errorText(error: TestError, test: TestCase, causesLeft: number): string {
  if (typeof error !== 'object' || error === null) return String(error);
  const { name, message, diff, stack, cause } = error;
  // Vitest 3 leaves a browser's stack as URLs until someone asks.
  const stacks = error.stacks ?? test.project.browser?.parseErrorStacktrace(error);
  const frames = stacks
    ? stacks.map(({ file, line, column }) => `    at ${file}:${line}:${column}`)
    : String(stack ?? '')
        .split('\n')
        .filter((line) => /^\s+at /.test(line));
  return [
    name ? `${name}: ${message}` : String(message ?? 'an object with no message was thrown'),
    ...(diff ? ['', diff] : []),
    ...frames,
    ...(cause !== undefined && causesLeft > 0
      ? [`Caused by: ${errorText(cause, test, causesLeft - 1)}`]
      : []),
  ].join('\n');
}
