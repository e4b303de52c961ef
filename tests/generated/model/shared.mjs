// When the values of `sharedBy` start and stop.
import { show } from '../probe.mjs';
import { nodesOf } from '../tree.mjs';
import { ancestorsOf, tasksOf, testsOf } from './rows.mjs';

const NAMES = ['browser', 'session'];

/** Each value that could be built, with the tests that run and agree on it. */
function valuesAt(scope, { id, sharing }, number) {
  return NAMES.flatMap((name) => {
    const by = sharing[name];
    const values = [];
    for (const test of testsOf(scope).filter(({ isSkipped }) => !isSkipped)) {
      if (!by.every((key) => test.names.has(key))) continue;
      const args = Object.fromEntries(by.map((key) => [key, test.names.get(key)]));
      const agreed = values.find((value) => by.every((key) => Object.is(value.args[key], args[key])));
      const label = `${name} of ${id}.${number} for ${show(args)}`;
      if (agreed) agreed.tests.push(test);
      else values.push({ id, name, sharing, args, label, tests: [test] });
    }
    return values;
  });
}

export function createSharedValues(root) {
  const counts = new Map();
  const values = tasksOf(root).flatMap((scope) =>
    (scope.node.body ?? [])
      .filter(({ sharing }) => sharing)
      .flatMap((extension) => {
        counts.set(extension, (counts.get(extension) ?? 0) + 1);
        return valuesAt(scope, extension, counts.get(extension));
      }),
  );

  function take(test, name, events) {
    const value = values.find((each) => each.name === name && each.tests.includes(test));
    // No event of a real run has this, so only a message can get such a test through.
    if (!value) return { shared: 'an error, because the row lacks a name of sharedBy' };
    if (name === 'session' && value.sharing.isSessionInBrowser) take(test, 'browser', events);
    if (!value.isStarted) events.push(`starts ${value.label}`);
    value.isStarted = true;
    return { shared: value.label };
  }

  /** The events of the values whose last test this was. */
  const stopsAfter = (test) =>
    values
      .filter(({ isStarted, tests }) => isStarted && tests.at(-1) === test)
      .map(({ label }) => `stops ${label}`);

  // Until a test is called, it counts with the values that the runner has for it, whatever its wrapper does to them.
  const misled = testsOf(root).flatMap(({ extensions, row }) =>
    extensions.filter(
      ({ sharing }) =>
        sharing && NAMES.some((name) => sharing[name].some((key) => row?.moved?.includes(key))),
    ),
  );
  return { values, take, stopsAfter, misled: new Set(misled.map(({ id }) => id)) };
}

/** The extension that must refuse a test which asks for a shared value, because the row lacks one of its names. */
export const refusingExtension = ({ extensions, names }) =>
  extensions.find(
    ({ sharing }) => sharing && NAMES.some((name) => sharing[name].some((key) => !names.has(key))),
  );

const hasNoFixedEnd = (test) =>
  test.isConcurrent || ancestorsOf(test).some(({ hooks }) => hooks.some(({ kind }) => kind === 'aroundEach'));

/**
 * Takes out of the traces the starts and stops that have no single right place:
 *   - Among concurrent tests there is still one build, but the clock decides when. An around hook that does not
 *     hold the value may leave before or after it stops.
 *   - A retry may build anew, and a test with a message may or may not have built. These are unplaced.
 * Equal objects of different rows have one label, so such values are unplaced too.
 */
export function loosenLifetimes({ shared, traces, orders, retried, cutShort }) {
  const isUncertain = ({ id, tests, args }) =>
    shared.misled.has(id) ||
    tests.some((test) => retried.has(test) || cutShort.has(test)) ||
    Object.values(args).some((value) => typeof value === 'object' && value !== null);
  // A browser is kept for as long as a session that was built from it.
  const withDependants = (value) =>
    shared.values.filter(({ tests }) => tests.some((test) => value.tests.includes(test)));
  const unplaced = shared.values.filter((value) => withDependants(value).some(isUncertain));
  const floating = shared.values.filter(
    (value) => value.isStarted && !unplaced.includes(value) && value.tests.some(hasNoFixedEnd),
  );
  const lifetimeOf = ({ label }) => [`starts ${label}`, `stops ${label}`];
  const loose = new Set([...unplaced, ...floating].flatMap(lifetimeOf));
  const fixed = (events) => events.filter((event) => !loose.has(event));
  return {
    traces: [...traces.map(fixed), ...floating.map(lifetimeOf)],
    orders: orders.map(fixed),
    isUnplaced: (event) =>
      unplaced.flatMap(lifetimeOf).includes(event) ||
      shared.misled.has(/^st(?:art|op)s \w+ of (\w+)/.exec(event)?.[1]),
  };
}

/** The extensions whose teardown must fail the file, given what did stop. */
export const failedTeardowns = (suite, events) =>
  nodesOf(suite)
    .filter(
      ({ id, sharing }) =>
        sharing?.failsToStop && events.some((event) => event.startsWith(`stops session of ${id}.`)),
    )
    .map(({ id }) => `${id} threw`);
