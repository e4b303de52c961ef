// One attempt of a test: its hooks, its body and its providers.
import { bind } from '../patterns.mjs';
import { show } from '../probe.mjs';
import { afterOrder, call, cleanUps, exits, ofKind } from './events.mjs';
import { missingNames, providerOf, requestsOf, suppliesAny } from './lookup.mjs';
import { ancestorsOf } from './rows.mjs';

function startAttempt(test, number, events) {
  const { node, row, names } = test;
  const provided = new Set();
  return {
    provided,
    testInfo: {
      store: new Map(),
      template: row && node.title,
      index: row?.index,
      attempt: number,
      args: Object.fromEntries(names),
      values: row?.values ?? [],
    },
    provide(name) {
      const value = `${name} of ${providerOf(test, name).id} for row ${row?.index}, attempt ${number}`;
      if (!provided.has(value)) events.push(`builds ${value}`);
      provided.add(value);
      return value;
    },
  };
}

function passesBody({ calledWith }, { node, row }, events) {
  const received = Object.fromEntries(bind(node.parameters, row?.passed ?? [], { useDefaults: true }));
  const event = `${node.id} ${show(received)}`;
  const isFirst = !calledWith.has(event);
  calledWith.add(event);
  events.push(event);
  return node.outcome === 'passes' || (node.outcome === 'flaky' && !isFirst);
}

/** Adds the attempt's events to `trace`, and gives the ids of what failed. */
export function playAttempt(run, test, number, trace) {
  const { runner, rowHooks } = run;
  const events = [];
  const failed = [];
  const attempt = startAttempt(test, number, events);
  const scopes = ancestorsOf(test);
  const hasRow = [...scopes, test].some(({ row }) => row);
  // Jest runs no hooks for a concurrent test. If it has a row, its row hooks run all the same.
  const applies = (hook) => runner !== 'jest' || !test.isConcurrent || (hasRow && rowHooks.has(hook));
  const byScope = (kind) => scopes.map(({ hooks }) => ofKind(hooks, kind).filter(applies));

  /** Gives the hooks that ran. */
  function playHooks(hooks, { stopsAtFailure = true } = {}) {
    const ran = [];
    for (const hook of hooks) {
      if (!rowHooks.has(hook) || missingNames(hook, test, runner).length === 0) {
        events.push(call(run, hook, test, attempt));
        ran.push(hook);
      } else if (suppliesAny(test.names, hook)) {
        failed.push(hook.id);
        if (stopsAtFailure) break;
      }
    }
    return ran;
  }

  const entered = playHooks(byScope('aroundEach').flat());
  if (failed.length === 0) {
    const prepared = playHooks(byScope('beforeEach').flat());
    if (failed.length === 0 && !passesBody(run, test, events)) failed.push(test.node.id);
    playHooks(afterOrder(byScope('afterEach'), runner), { stopsAtFailure: runner === 'vitest' });
    // Vitest drops the clean-up functions once any hook has thrown.
    if (failed.every((id) => id === test.node.id)) events.push(...cleanUps(prepared));
  }

  const closing = [...attempt.provided].reverse().map((value) => `closes ${value}`);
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
