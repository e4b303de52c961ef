/** How a test has fared so far. */
import type { Outcome } from '../../model/task.js';
import { errorIn, expectState, type Test } from './internals.js';

/** `own` are the errors of a concurrent test's attempt, which circus learns of only when it is over. */
export function outcomeOf(test: Test, own: unknown[] | undefined): Outcome {
  const errors = own ? [...test.errors.map(unpack), ...own] : [...test.errors.map(unpack), ...expectErrors()];
  return { status: errors.length > 0 ? 'failed' : 'passed', errors };
}

function unpack(entry: unknown): unknown {
  const error = errorIn(entry);
  return typeof error === 'string' && error.startsWith('Exceeded timeout') ? new Error(error) : error;
}

/** Snapshot mismatches and assertion counts, which Jest adds to a test only after its last hook. */
function expectErrors(): unknown[] {
  const state = expectState();
  const { assertionCalls: calls = 0, expectedAssertionsNumber: expected } = state;
  const errors = [...(state.suppressedErrors ?? [])];
  if (typeof expected === 'number' && calls !== expected) {
    errors.push(new Error(`Expected ${expected} assertions to be called, but received ${calls}.`));
  }
  if (state.isExpectingAssertions && calls === 0)
    errors.push(new Error('Expected an assertion to be called, but received none.'));
  return errors;
}
