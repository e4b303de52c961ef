/** Reads Jest's results into the shape that all runners share. */
import type { TestResult } from '@jest/reporters';
import { inspect } from 'node:util';
import type { Outcome, OuterError, RawError } from '../assemble/run.js';

export type AssertionResult = TestResult['testResults'][number];

/** A worker sends no more of an error than JSON holds, so a plain error's message may be missing. */
interface FailureDetail {
  message?: unknown;
  matcherResult?: { message?: unknown; expected?: unknown; actual?: unknown };
}

/** Shared, because an outcome is held for each test of a file that is under way. */
const NONE: never[] = [];

export function toOutcome(result: AssertionResult): Outcome {
  const { status, failureMessages, failureDetails } = result;
  return {
    path: result.ancestorTitles,
    title: result.title,
    status: status === 'passed' || status === 'failed' ? status : 'skipped',
    flaky: status === 'passed' && (result.invocations ?? 1) > 1,
    skipReason: status === 'todo' ? 'todo' : undefined,
    durationMs: result.duration ?? 0,
    errors:
      failureMessages.length === 0
        ? NONE
        : failureMessages.map((text, at) => toError(text, failureDetails?.[at] as FailureDetail | undefined)),
  };
}

function toError(text: string, detail: FailureDetail | undefined): RawError {
  const { message = detail?.message, expected, actual } = detail?.matcherResult ?? {};
  // Of a thrown object with a message, Jest prints nothing else.
  if (text === detail?.message && !detail.matcherResult && Object.keys(detail).length > 1)
    return `thrown: ${inspect(detail, { depth: 4 })}`;
  // For node:assert, Jest makes the whole text the message, stack included.
  return {
    text,
    message: typeof message === 'string' && message !== text ? message : undefined,
    expected,
    actual,
  };
}

/** A failure to load, a worker's death, or a failed `afterAll` and the errors that no test caught. */
export function outerErrorsOf(
  { testExecError, failureMessage, testResults }: TestResult,
  areFromHooks?: readonly boolean[],
): OuterError[] {
  if (!testExecError) return [];
  const message = String(testExecError.message ?? '');
  const stack = String(testExecError.stack ?? '');
  const text = stack.includes(message) ? stack : `${message}\n${stack}`;
  // Jest joins a file's errors into one stack: each starts right after the last frame of the one before.
  const texts = message ? [text] : (text || (failureMessage ?? '')).split(/(?<=^ {4}at .*)\n(?=\S)/m);

  function originOf(text: string, at: number): OuterError['origin'] {
    if (testResults.length === 0)
      return /^\s*(A jest worker process|Jest worker)/.test(message) ? undefined : 'load';
    if (areFromHooks?.length === texts.length) return areFromHooks[at] ? 'afterAll' : 'unhandled';
    // A file without our runtime sends nothing. Every other hook's error goes to a test.
    return /\b_callCircusHook\b|Exceeded timeout of .* for a hook/.test(text) ? 'afterAll' : undefined;
  }
  return texts.map((each, at) => ({ origin: originOf(each, at), error: { text: each, message } }));
}
