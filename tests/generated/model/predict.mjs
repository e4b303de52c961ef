// Plays a suite by the documented rules and each runner's hook order. The model shares no code with the runtime.
import { isOurs, playAttempt, UNEXPECTED_PASS } from './attempt.mjs';
import { afterOrder, call, cleanUps, exits, ofKind } from './events.mjs';
import { rowHooksOf } from './lookup.mjs';
import { eventsAround, mayRefuse, warningsOf } from './messages.mjs';
import { allHooksAt, refusedHooksOf } from './once-per-row.mjs';
import { collect, testsOf } from './rows.mjs';
import { createSharedValues, failedTeardowns, loosenLifetimes } from './shared.mjs';
import { typosOf } from './typos.mjs';

function newTrace({ traces }) {
  traces.push([]);
  return traces.at(-1);
}

/** An error of ours outlasts retries and repeats. How much of those still runs is left open. */
function stick(run, test, causes) {
  if (run.retries > 0 || test.node.repeats > 0) run.cutShort.add(test);
  return causes;
}

/** Vitest keeps the errors of earlier attempts, and a failure until the next retry, also across repeats. */
function playInVitest(run, test, trace) {
  const { repeats = 0, isFailing } = test.node;
  const causes = [];
  let hasFailed = false;
  for (let repeat = 0; repeat <= repeats; repeat++) {
    for (let retry = 0; retry <= run.retries; retry++) {
      if (retry > 0) run.retried.add(test);
      const failed = playAttempt(run, test, retry + 1, trace);
      causes.push(...failed);
      if (failed.some(isOurs)) return stick(run, test, isFailing ? causes.filter(isOurs) : causes);
      hasFailed = failed.length > 0 || (hasFailed && retry === 0);
      if (!hasFailed) break;
    }
  }
  if (isFailing) return hasFailed ? [] : [UNEXPECTED_PASS];
  return hasFailed ? causes : [];
}

function playTest(run, test, trace) {
  const play = () =>
    run.runner === 'jest' ? playAttempt(run, test, 1, trace) : playInVitest(run, test, trace);
  run.causes.set(test, run.messages.get(test) ?? play());
  trace.push(...run.shared.stopsAfter(test));
}

function retryInJest(run, test, trace) {
  const causes = run.causes.get(test);
  if (causes.length === 0 || !run.retries || run.cutShort.has(test)) return;
  if (causes.some(isOurs)) return stick(run, test, causes);
  run.retried.add(test);
  run.causes.set(test, playAttempt(run, test, 2, trace));
}

function playChildren(run, scope, trace) {
  const traceFor = ({ isConcurrent }) => (isConcurrent ? newTrace(run) : trace);
  const tests = scope.children.filter(({ children, isSkipped }) => !children && !isSkipped);
  for (const child of scope.children) {
    if (child.children) playScope(run, child, traceFor(child));
    else if (tests.includes(child)) playTest(run, child, traceFor(child));
  }
  // Jest puts retries off until the end of the describe.
  if (run.runner === 'jest') for (const test of tests) retryInJest(run, test, traceFor(test));
}

function playScope(run, scope, trace) {
  if (testsOf(scope).every(({ isSkipped }) => isSkipped)) return;
  const groups = allHooksAt(scope, run.rowHooks, run.runner);
  const around = ofKind(groups.flat(), 'aroundAll');
  const before = ofKind(groups.flat(), 'beforeAll');
  const after = ofKind(afterOrder(groups, run.runner), 'afterAll');
  const calls = (hooks) => hooks.flatMap((hook) => call(run, hook, scope));

  trace.push(...calls(around), ...calls(before));
  playChildren(run, scope, trace);
  trace.push(...calls(after), ...cleanUps(before), ...exits(around));
}

/** The tests that did fail with a message which the model allows for them, each with all its causes. */
function acceptedMessages(root, rowHooks, results) {
  const accepted = testsOf(root).flatMap((test, index) => {
    const causes = results[index]?.causes ?? [];
    return mayRefuse(test, rowHooks, root.node.runner).some((id) => causes.includes(id))
      ? [[test, causes]]
      : [];
  });
  return new Map(accepted);
}

/**
 * Takes what `happened` only to learn which way the runtime went where it has a choice. Gives:
 *   traces       all the events, as lists that are each in order but may interleave
 *   orders       further lists of those events that are in order
 *   isOptional   whether an event may also come where the traces do not have it
 *   tests        the `status` of each test, with the ids of the `causes` of a failure
 *   fileCauses   the ids of what fails the file, and `possibleTypos`, of the hooks that may
 *   warnings     the ids that warnings are `required` and `allowed` to name
 *   refused      the ids of once-per-row hooks that are an error. If there is one, nothing else is predicted
 */
export function predict(suite, happened = { tests: [], events: [] }) {
  const root = collect(suite);
  const refused = refusedHooksOf(root);
  if (refused.length > 0) return { refused };

  const rowHooks = rowHooksOf(root);
  const messages = acceptedMessages(root, rowHooks, happened.tests);
  const run = {
    runner: suite.runner,
    retries: suite.retries,
    rowHooks,
    messages,
    cutShort: new Set(messages.keys()),
    shared: createSharedValues(root),
    traces: [],
    orders: [],
    optional: new Set(),
    reached: [],
    retried: new Set(),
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
  const { traces, orders, isUnplaced } = loosenLifetimes(run);
  const beforeMessages = [...run.cutShort].map(eventsAround);
  const { typos, possibleTypos } = typosOf(root, outcomes);
  return {
    refused,
    traces,
    orders,
    isOptional: (event) =>
      isUnplaced(event) || run.optional.has(event) || beforeMessages.some((pattern) => pattern.test(event)),
    tests: [...outcomes.values()],
    fileCauses: [...new Set([...typos, ...failedTeardowns(suite, happened.events)])].sort(),
    possibleTypos,
    warnings: warningsOf(root, run),
  };
}
