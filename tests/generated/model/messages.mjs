// Where an error or a warning is the right answer. Anywhere else it is a fault, so it cannot stand in for a row.
import { changesArguments } from '../generate/forms.mjs';
import { SHARED } from '../generate/names.mjs';
import { nodesOf } from '../tree.mjs';
import { asHook, isContextKey, missingNames, requestsOf, rowHooksAround, suppliesAny } from './lookup.mjs';
import { ancestorsOf, testsOf } from './rows.mjs';
import { refusingExtension } from './shared.mjs';

/** The nodes that may fail `test` with a message, in place of giving its hooks the values that it gets. */
export function mayRefuse(test, rowHooks, runner) {
  const askers = [...rowHooksAround(test, rowHooks), asHook(test.node)];
  const asked = askers.flatMap(requestsOf).map(({ name }) => name);
  const moved = test.row?.moved ?? [];
  const takesShared = asked.some((name) => SHARED.includes(name));
  const takesAll =
    asked.includes('testInfo') || askers.some(({ parameters }) => parameters.some(({ rest }) => rest));
  const takesMoved = moved.some((name) => takesAll || takesShared || asked.includes(name));
  // Until the runner calls it, a bare hook on some object's `beforeEach` could be a router's guard.
  const disguised = askers.filter(({ via, isMarked }) => via === 'library' && !isMarked);
  // Only the call shows what a wrapper does, and a hook that lacks a name keeps the test from being called.
  const stoppers = askers.filter(
    (hook) => missingNames(hook, test, runner).length > 0 && suppliesAny(test.names, hook),
  );
  return [
    ...(takesMoved ? [test.node, ...stoppers] : []),
    takesShared && refusingExtension(test),
    ...disguised,
  ]
    .filter(Boolean)
    .map(({ id }) => id);
}

/** Matches whatever `test` might log before its message stops it. */
export function eventsAround(test) {
  const ids = [
    test.node,
    ...ancestorsOf(test).flatMap(({ hooks }) => hooks.filter(({ kind }) => kind.endsWith('Each'))),
  ];
  return new RegExp(`^(?:${ids.map(({ id }) => id).join('|')}|guard|builds|closes|opens|shuts) `);
}

export const isUnreadable = ({ node }) => node.form === 'imported';

/** The ids of the nodes that one warning must name, and of those that a warning may name. */
export function warningsOf(root, { reached, rowHooks, runner, calledWith }) {
  const isNeverCalled = ({ type, id, wrappers }) =>
    type === 'test' && wrappers && ![...calledWith].some((event) => event.startsWith(`${id} `));
  const takesContextKey = (hook) =>
    !hook.isMarked && requestsOf(hook).some((request) => isContextKey(request, hook, runner));
  const hasContextKey = ({ names }) => names.has('task');
  const isPassedOver = (hook, test) =>
    rowHooks.has(hook) && missingNames(hook, test, runner).length > 0 && !suppliesAny(test.names, hook);
  const required = reached.flatMap(({ hook, test }) => [
    ...(isUnreadable(test) && isPassedOver(hook, test) ? [test.node] : []),
    ...(takesContextKey(hook) && !hook.via && !hook.wrappers && !hook.isCalled && hasContextKey(test)
      ? [hook]
      : []),
  ]);
  const tests = testsOf(root);
  const hooks = nodesOf(root.node).filter(({ type }) => type === 'hook');
  const allowed = [
    ...tests.filter(isUnreadable).map(({ node }) => node),
    // Such a wrapper could as well be a factory, whose own function has the row's names.
    ...nodesOf(root.node).filter((node) => changesArguments(node) || isNeverCalled(node)),
    ...hooks.filter((hook) => takesContextKey(hook) && tests.some(hasContextKey)),
    // Numbered names are a letter or two from each other.
    ...hooks.filter((hook) => requestsOf(hook).some(({ name }) => /\d/.test(name))),
  ];
  const ids = (nodes) => [...new Set(nodes.map(({ id }) => id))];
  return { required: ids(required), allowed: ids(allowed) };
}
