// Takes out of a generated suite what the model makes no prediction for, each with its reason.
import { show } from '../probe.mjs';
import { mapNodes, nodesOf, without } from '../tree.mjs';
import {
  getsOwnArguments,
  isPerTest,
  isRunnersName,
  registrationsOf,
  requestsOf,
  rowHooksOf,
  rowRequestsOf,
} from './lookup.mjs';
import { mayRefuse } from './messages.mjs';
import { refusedHooksOf } from './once-per-row.mjs';
import { boundByTest, collect, testsOf } from './rows.mjs';

/** Left to the runner, such a hook hangs on `done` or is refused, with or without the plugin. */
function breaksTheRunner(hook, scopes, runner) {
  const { parameters, via, wrappers } = hook;
  if (getsOwnArguments(hook)) return false;
  if (runner === 'jest') return parameters.some(({ entries, hasDefault }) => entries && !hasDefault);
  if (!isPerTest(hook)) return parameters.length > 0;
  // Where there are fixtures, Vitest reads the hook's source, and takes only a plain object pattern.
  const isRead = !via && !wrappers && scopes.flatMap(testsOf).some(({ node }) => node.hasFixture);
  if (isRead && parameters.slice(0, 1).some(({ entries, hasDefault }) => !entries || hasDefault)) return true;
  return parameters.some(({ entries, rest }, index) => rest || (entries && index > 0));
}

/** As a key, `done` is the runner's unless some table of the file has it. Suites share files, so that is unknown. */
function dependsOnTheFile(hook, scopes, runner) {
  const tasks = isPerTest(hook) ? scopes.flatMap(testsOf) : scopes;
  return requestsOf(hook).some(
    ({ name, isKey }) => isKey && isRunnersName(name, runner) && tasks.some(({ names }) => !names.has(name)),
  );
}

/** Jest runs no hooks for a concurrent test. Whether this is a row hook, which would run, shows only if it is run. */
function isUndecidable(hook, scopes, runner) {
  const tests = scopes.flatMap(testsOf);
  const looksLikeRowHook = hook.wrappers?.[0] === 'inject' && rowRequestsOf(hook, tests, runner).length > 0;
  return runner === 'jest' && looksLikeRowHook && tests.some(({ isConcurrent }) => isConcurrent);
}

/** Nor does Jest run a helper's own hook for a concurrent test. A written case holds the warning that comes of it. */
const isLeftToItsHelper = ({ via, isMarked }, scopes, runner) =>
  runner === 'jest' &&
  via === 'library' &&
  !isMarked &&
  scopes.flatMap(testsOf).some(({ isConcurrent }) => isConcurrent);

function unpredictableHooks(root) {
  const { runner, keepsRefusal } = root.node;
  const rowHooks = rowHooksOf(root);
  const broken = [...registrationsOf(root)].filter(([hook, scopes]) =>
    rowHooks.has(hook)
      ? dependsOnTheFile(hook, scopes, runner) || isLeftToItsHelper(hook, scopes, runner)
      : breaksTheRunner(hook, scopes, runner) || isUndecidable(hook, scopes, runner),
  );
  // A refused hook stops the tests below it and could hide a second one, so only a few suites keep one.
  const refused = refusedHooksOf(root).slice(keepsRefusal ? 1 : 0);
  return new Set([...broken.map(([{ id }]) => id), ...refused]);
}

/**
 * A flaky test fails the first time that it sees its values. Among concurrent equal rows that is a race, and a test
 * that may get a message may or may not see them.
 */
function racingTests(root) {
  const rowHooks = rowHooksOf(root);
  const seen = new Set();
  const racing = new Set();
  for (const test of testsOf(root).filter(({ node }) => node.outcome === 'flaky')) {
    // A marked callback's names hide the variables of its loop.
    const call = test.node.id + show(boundByTest(test.node.asks ? { ...test, closure: [] } : test));
    if ((test.isConcurrent && seen.has(call)) || mayRefuse(test, rowHooks, root.node.runner).length > 0)
      racing.add(test.node.id);
    seen.add(call);
  }
  return racing;
}

/** The callback of a `describe` under another name may be no declaring code, and a loop there is no table. */
const hidesLoop = ({ type, via, table, body }) =>
  type === 'describe' && via && !table && nodesOf({ body }).some((node) => node.type === 'loop');

export function admit(suite) {
  const root = collect(suite);
  const racing = racingTests(root);
  return mapNodes(without(suite, unpredictableHooks(root)), (node) => {
    if (hidesLoop(node)) return { ...node, via: undefined };
    return racing.has(node.id) ? { ...node, outcome: 'fails' } : node;
  });
}

/** The suite without anything that needs the plugin. */
export function withoutRowHooks(suite) {
  const rowHooks = new Set([...rowHooksOf(collect(suite))].map(({ id }) => id));
  return mapNodes(suite, (node) =>
    node.type === 'extension' || rowHooks.has(node.id) ? [] : { ...node, isMarked: false, asks: undefined },
  );
}
