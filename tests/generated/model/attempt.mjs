// One attempt of a test: its hooks, its body and its providers.
import { show } from '../probe.mjs';
import { afterOrder, call, cleanUps, exits, ofKind } from './events.mjs';
import { asHook, missingNames, providerOf, receivedByRowHook, requestsOf, suppliesAny } from './lookup.mjs';
import { ancestorsOf, boundByTest, testsOf } from './rows.mjs';

const FIXTURE_EVENTS = ['opens the fixture', 'shuts the fixture'];

function startAttempt(run, test, number, events) {
  const { node, row, names } = test;
  // For each provided value, the event of its teardown.
  const teardowns = new Set();
  const attempt = {
    teardowns,
    hasFixture: false,
    testInfo: {
      store: new Map(),
      template: row && node.title,
      index: row?.index,
      attempt: number,
      args: Object.fromEntries(names),
      values: row?.values ?? [],
    },
    openFixture() {
      attempt.hasFixture = true;
      return 'fixture';
    },
    provide(name) {
      const { id, sharing } = providerOf(test, name);
      if (sharing && name !== 'page') return run.shared.take(test, name, events);
      if (sharing) {
        const browser = show(run.shared.take(test, 'browser', events));
        teardowns.add(`closes a page in ${browser}`);
        return `page in ${browser}`;
      }
      const value = `${name} of ${id} for row ${row?.index}, attempt ${number}`;
      if (!teardowns.has(`closes ${value}`)) events.push(`builds ${value}`);
      teardowns.add(`closes ${value}`);
      return value;
    },
  };
  return attempt;
}

/** Gives the causes of the body's failure. */
function playBody({ calledWith, runner }, test, attempt, events) {
  const { node } = test;
  if (missingNames(asHook(node), test, runner).length > 0) return [node.id];
  const byName = receivedByRowHook(asHook(node), test, runner, attempt);
  const event = `${node.id} ${show({ ...Object.fromEntries(boundByTest(test)), ...byName })}`;
  const isFirst = !calledWith.has(event);
  calledWith.add(event);
  events.push(event);
  const passes = node.outcome === 'passes' || (node.outcome === 'flaky' && !isFirst);
  // Jest turns each attempt round, and Vitest the end result.
  if (node.isFailing && runner === 'jest') return passes ? [UNEXPECTED_PASS] : [];
  return passes ? [] : [`${node.id} threw`];
}

export const UNEXPECTED_PASS = 'passed unexpectedly';

export const isOurs = (cause) => cause !== UNEXPECTED_PASS && !cause.endsWith(' threw');

/** Only asking Vitest for a key that no row has shows whether it is a fixture. */
function couldBeFixture({ name, isKey }, hook, test) {
  const home = ancestorsOf(test).find(({ hooks }) => hooks.includes(hook));
  return isKey && !testsOf(home).some(({ names }) => names.has(name));
}

/** Adds the attempt's events to `trace`, and gives the causes of its failure. */
export function playAttempt(run, test, number, trace) {
  const { runner, rowHooks } = run;
  const events = [];
  const failed = [];
  let hasHookFailed = false;
  let mayOpenFixture = false;
  const attempt = startAttempt(run, test, number, events);
  const scopes = ancestorsOf(test);
  const hasRow = [...scopes, test].some(({ row }) => row);
  // Jest runs no hooks for a concurrent test. If it has a row, its row hooks run all the same.
  const applies = (hook) => runner !== 'jest' || !test.isConcurrent || (hasRow && rowHooks.has(hook));
  const byScope = (kind) => scopes.map(({ hooks }) => ofKind(hooks, kind).filter(applies));

  /** Gives the hooks that ran. */
  function playHooks(hooks, { stopsAtFailure = true } = {}) {
    const ran = [];
    for (const hook of hooks) {
      run.reached.push({ hook, test });
      const missing = rowHooks.has(hook) ? missingNames(hook, test, runner) : [];
      mayOpenFixture ||=
        missing.length > 0 && missing.every((request) => couldBeFixture(request, hook, test));
      if (missing.length === 0) {
        events.push(...call(run, hook, test, attempt));
        ran.push(hook);
      } else if (suppliesAny(test.names, hook)) {
        failed.push(hook.id);
        hasHookFailed = true;
        if (stopsAtFailure) break;
      }
    }
    return ran;
  }

  const entered = playHooks(byScope('aroundEach').flat());
  if (!hasHookFailed) {
    const prepared = playHooks(byScope('beforeEach').flat());
    if (!hasHookFailed) failed.push(...playBody(run, test, attempt, events));
    playHooks(afterOrder(byScope('afterEach'), runner), { stopsAtFailure: runner === 'vitest' });
    // Vitest drops the clean-up functions once any hook has thrown.
    if (!hasHookFailed) events.push(...cleanUps(prepared));
  }
  if (attempt.hasFixture) run.traces.push(FIXTURE_EVENTS);

  // The fixture may be set up for a hook that then fails, or turns out not to fit.
  if ((mayOpenFixture || failed.some(isOurs)) && test.node.hasFixture)
    for (const event of FIXTURE_EVENTS) run.optional.add(event);

  const closing = [...attempt.teardowns].reverse();
  if (entered.length === 0 || closing.length === 0) {
    trace.push(...events, ...closing, ...exits(entered));
  } else {
    // A provided value outlives the around hooks that use it. The others may leave before or after it closes.
    const isProvided = ({ name }) => !test.names.has(name) && providerOf(test, name);
    const users = entered.filter((hook) => rowHooks.has(hook) && requestsOf(hook).some(isProvided));
    trace.push(...events, ...exits(entered));
    run.traces.push(closing);
    run.orders.push([...events, ...exits(users), ...closing]);
  }
  return failed;
}
