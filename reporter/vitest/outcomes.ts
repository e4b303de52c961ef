/** Reads Vitest's results into the shape that all runners share. */
import type { TestError } from 'vitest';
import type { TestCase, TestModule, TestSuite } from 'vitest/node';
import { CUT_OFF, type FileRun, type Outcome, type OuterError } from '../assemble/run.js';
import type { TestNotes } from '../capture/protocol.js';
import { SUITE_FAILED } from '../format/report.js';
import { toError } from './errors.js';

type Results = Pick<FileRun, 'isFinished' | 'testKeys' | 'outcomeOf' | 'errors'>;

/** What the reporter learnt of tests during the run, by their ids. */
export interface Known {
  notes: Map<string, TestNotes>;
  /** Those that were to be skipped from the start. Later they look like those that a failed `beforeAll` kept from running. */
  unwanted: Set<string>;
}

/** `wasCancelled` says that the run was, as by `--bail`. Vitest then marks the tests that it did not reach as skipped. */
export function resultsOf(module: TestModule, known: Known, wasCancelled: boolean): Results {
  const outcomes = new Map<string, Outcome>();
  const errors: OuterError[] = [];
  let isCutOff = false;

  function visit(suite: TestModule | TestSuite, path: string[], outerError: TestError | undefined): void {
    const own = suite
      .errors()
      .map((error, at) => ({ path, origin: originOf(suite, at), error: toError(error, module.project) }));
    errors.push(...own);
    const suiteError = (own[0]?.origin === 'afterAll' ? undefined : suite.errors()[0]) ?? outerError;
    for (const child of suite.children) {
      if (child.type === 'suite') {
        visit(child, [...path, child.name], suiteError);
      } else {
        const outcome = toOutcome(
          child,
          path,
          known.unwanted.has(child.id) ? undefined : suiteError,
          wasCancelled,
        );
        outcome.notes = known.notes.get(child.id);
        isCutOff ||= outcome.skipReason === CUT_OFF;
        outcomes.set(child.id, outcome);
      }
    }
  }
  visit(module, [], undefined);

  // With no tests and an error, the file did not load.
  const state = module.state();
  const hasEnded = state !== 'pending' && state !== 'queued';
  const hasLoaded = module.children.size > 0 || (state !== 'failed' && !wasCancelled);
  const outcomeOf: FileRun['outcomeOf'] = (key) => outcomes.get(key as string)!;
  return { isFinished: hasEnded && hasLoaded && !isCutOff, testKeys: outcomes.keys(), outcomeOf, errors };
}

function originOf(suite: TestModule | TestSuite, position: number): OuterError['origin'] {
  if (suite.type === 'module' && suite.children.size === 0) return 'load';
  // A private field, as no public one tells. A kind of hook that threw stays at "run".
  const hooks = (suite as { task?: { result?: { hooks?: Record<string, string> } } }).task?.result?.hooks;
  if (hooks?.beforeAll === 'run' && position === 0) return 'beforeAll';
  return hooks?.afterAll === 'run' ? 'afterAll' : undefined;
}

function toOutcome(
  test: TestCase,
  path: string[],
  suiteError: TestError | undefined,
  wasCancelled: boolean,
): Outcome {
  const { state, errors } = test.result();
  const hasRun = state === 'passed' || state === 'failed';
  const diagnostic = test.diagnostic();
  return {
    path,
    title: test.name,
    status: hasRun ? state : 'skipped',
    flaky: diagnostic?.flaky,
    firstError: diagnostic?.flaky && errors?.[0] ? toError(errors[0], test.project) : undefined,
    skipReason: hasRun ? undefined : skipReasonOf(test, suiteError, wasCancelled),
    durationMs: diagnostic?.duration ?? 0,
    // Vitest keeps the errors of earlier attempts on a test that passed in the end.
    errors: state === 'failed' ? errors.map((error) => toError(error, test.project)) : [],
  };
}

function skipReasonOf(
  test: TestCase,
  suiteError: TestError | undefined,
  wasCancelled: boolean,
): string | undefined {
  const result = test.result();
  if (result.state === 'pending') return CUT_OFF;
  if (result.state === 'skipped' && result.note) return result.note;
  if (test.options.mode === 'todo') return 'todo';
  // Vitest skips the tests under a failed beforeAll, and keeps the error on their suite.
  if (suiteError) return `${SUITE_FAILED}${suiteError.message ? `: ${suiteError.message}` : ''}`;
  return wasCancelled && !test.diagnostic() ? CUT_OFF : undefined;
}
