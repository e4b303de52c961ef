// Plays a suite by the documented rules and each runner's hook order. The model shares no code with the runtime.
import { playAttempt } from './attempt.mjs';
import { afterOrder, call, cleanUps, exits, ofKind } from './events.mjs';
import { rowHooksOf } from './lookup.mjs';
import { allHooksAt, refusedHooksOf } from './once-per-row.mjs';
import { collect, testsOf } from './rows.mjs';
import { typosOf } from './typos.mjs';

function newTrace({ traces }) {
  traces.push([]);
  return traces.at(-1);
}

function playRetry(run, test, trace) {
  const first = run.causes.get(test);
  if (first.length === 0 || !run.retries) return;
  const second = playAttempt(run, test, 2, trace);
  // Vitest keeps the errors of earlier attempts.
  run.causes.set(test, run.runner === 'jest' || second.length === 0 ? second : [...first, ...second]);
}

function playChildren(run, scope, trace) {
  const traceFor = ({ isConcurrent }) => (isConcurrent ? newTrace(run) : trace);
  const tests = scope.children.filter(({ children, isSkipped }) => !children && !isSkipped);
  for (const child of scope.children) {
    if (child.children) playScope(run, child, traceFor(child));
    if (!tests.includes(child)) continue;
    const own = traceFor(child);
    run.causes.set(child, playAttempt(run, child, 1, own));
    if (run.runner === 'vitest') playRetry(run, child, own);
  }
  // Jest puts retries off until the end of the describe.
  if (run.runner === 'jest') for (const test of tests) playRetry(run, test, traceFor(test));
}

function playScope(run, scope, trace) {
  if (testsOf(scope).every(({ isSkipped }) => isSkipped)) return;
  const groups = allHooksAt(scope, run.rowHooks, run.runner);
  const around = ofKind(groups.flat(), 'aroundAll');
  const before = ofKind(groups.flat(), 'beforeAll');
  const after = ofKind(afterOrder(groups, run.runner), 'afterAll');
  const calls = (hooks) => hooks.map((hook) => call(run, hook, scope));

  trace.push(...calls(around), ...calls(before));
  playChildren(run, scope, trace);
  trace.push(...calls(after), ...cleanUps(before), ...exits(around));
}

/**
 * Gives:
 *   traces    all the events, as lists that are each in order but may interleave
 *   orders    further lists of those events that are in order
 *   tests     the `status` of each test, with the ids of the `causes` of a failure
 *   typos     the ids of hooks that fail the file, and `possibleTypos`, of those that may
 *   refused   the ids of once-per-row hooks that are an error. If there is one, nothing else is predicted
 */
export function predict(suite) {
  const root = collect(suite);
  const refused = refusedHooksOf(root);
  if (refused.length > 0) return { refused };

  const { runner, retries } = suite;
  const run = {
    runner,
    retries,
    rowHooks: rowHooksOf(root),
    traces: [],
    orders: [],
    causes: new Map(),
    calledWith: new Set(),
  };
  playScope(run, root, newTrace(run));
  const outcomes = new Map(
    testsOf(root).map((test) => {
      const causes = [...new Set(run.causes.get(test))].sort();
      return [test, { status: test.isSkipped ? 'skipped' : causes.length > 0 ? 'failed' : 'passed', causes }];
    }),
  );
  return {
    refused,
    traces: run.traces,
    orders: run.orders,
    tests: [...outcomes.values()],
    ...typosOf(root, outcomes),
  };
}
