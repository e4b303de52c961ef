// Takes out of a generated suite what the model makes no prediction for, each with its reason.
import { bind } from '../patterns.mjs';
import { show } from '../probe.mjs';
import { mapNodes, without } from '../tree.mjs';
import { isPerTest, registrationsOf, rowHooksOf } from './lookup.mjs';
import { refusedHooksOf } from './once-per-row.mjs';
import { collect, testsOf } from './rows.mjs';

/** Left to the runner, such a hook hangs on `done` or is refused, with or without the plugin. */
function breaksTheRunner(hook, runner) {
  const { parameters } = hook;
  if (runner === 'jest') return parameters.some(({ entries }) => entries);
  if (!isPerTest(hook)) return parameters.length > 0;
  return parameters.some(({ entries, rest }, index) => rest || (entries && index > 0));
}

function unpredictableHooks(root) {
  const { runner, keepsRefusal } = root.node;
  const rowHooks = rowHooksOf(root);
  const broken = [...registrationsOf(root).keys()].filter(
    (hook) => !rowHooks.has(hook) && breaksTheRunner(hook, runner),
  );
  // A refused hook stops the tests below it and could hide a second one, so only a few suites keep one.
  const refused = refusedHooksOf(root).slice(keepsRefusal ? 1 : 0);
  return new Set([...broken.map(({ id }) => id), ...refused]);
}

/** A flaky test fails the first time that it sees its values. Among concurrent equal rows, that is a race. */
function racingTests(root) {
  const seen = new Set();
  const racing = new Set();
  for (const { node, row } of testsOf(root).filter(({ isConcurrent }) => isConcurrent)) {
    const call = node.id + show(bind(node.parameters, row?.passed ?? [], { useDefaults: true }));
    if (node.outcome === 'flaky' && seen.has(call)) racing.add(node.id);
    seen.add(call);
  }
  return racing;
}

export function admit(suite) {
  const root = collect(suite);
  const racing = racingTests(root);
  return mapNodes(without(suite, unpredictableHooks(root)), (node) =>
    racing.has(node.id) ? { ...node, outcome: 'fails' } : node,
  );
}

/** The suite without anything that needs the plugin. */
export function withoutRowHooks(suite) {
  const rowHooks = new Set([...rowHooksOf(collect(suite))].map(({ id }) => id));
  return mapNodes(suite, (node) => (node.type === 'extension' || rowHooks.has(node.id) ? [] : node));
}
