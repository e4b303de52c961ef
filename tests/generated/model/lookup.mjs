// Which hooks are row hooks, and what one is given.
import { bind, DEFAULT, lengthOf } from '../patterns.mjs';
import { bare, CONTEXT, DONE, SUITE, tasksOf, testsOf } from './rows.mjs';

const OF_RUNNER = { jest: { done: DONE }, vitest: { ctx: CONTEXT } };

export const isPerTest = ({ kind }) => kind.endsWith('Each');

/** What a hook asks for: its parameters and the keys of its object patterns. */
export function requestsOf({ parameters }) {
  return parameters.flatMap((parameter) =>
    (parameter.entries ?? [{ key: parameter.name, pattern: parameter }]).map(({ key, pattern }) => ({
      key,
      name: bare(key),
      isKey: parameter.type === 'object',
      binding: pattern.name,
      hasDefault: pattern.hasDefault,
      isRequired: !(pattern.hasDefault || pattern.isOptional || parameter.hasDefault),
    })),
  );
}

export const suppliesAny = (names, hook) => requestsOf(hook).some(({ name }) => names.has(name));

export const providerOf = ({ extensions }, name) =>
  extensions.filter(({ provides }) => provides.includes(name)).sort((a, b) => b.priority - a.priority)[0];

/** Each hook with the scopes in which it is registered: several, when it is inside a describe table. */
export function registrationsOf(root) {
  const scopes = new Map();
  for (const task of tasksOf(root))
    for (const hook of task.hooks) scopes.set(hook, [...(scopes.get(hook) ?? []), task]);
  return scopes;
}

/** Whether one of `tests` has a name that the hook asks for, other than those that the runner supplies. */
export function namesARow(hook, tests, runner) {
  return requestsOf(hook).some(
    ({ name }) => !(name in OF_RUNNER[runner]) && tests.some(({ names }) => names.has(name)),
  );
}

export function rowHooksOf(root) {
  const isRowHook = ([hook, scopes]) =>
    hook.isMarked || namesARow(hook, scopes.flatMap(testsOf), root.node.runner);
  return new Set([...registrationsOf(root)].filter(isRowHook).map(([hook]) => hook));
}

/** The required names that nothing supplies to `hook` at `task`. */
export function missingNames(hook, task, runner) {
  const isFound = ({ name }) =>
    task.names.has(name) ||
    name in OF_RUNNER[runner] ||
    (isPerTest(hook) && (name === 'testInfo' || providerOf(task, name)));
  return requestsOf(hook).filter((request) => request.isRequired && !isFound(request));
}

/** What a row hook's body sees. `attempt` has `testInfo` and `provide`, and is absent for a once-per-row hook. */
export function receivedByRowHook(hook, task, runner, attempt) {
  const rowNameOf = ({ key, name }) => (task.names.has(key) ? key : name);

  function find(request) {
    const { name } = request;
    if (task.names.has(name)) return task.names.get(rowNameOf(request));
    if (attempt && providerOf(task, name)) return attempt.provide(name);
    // Outside a test, Vitest's context holds only fixtures, and there are none here.
    if (runner === 'vitest' && name === 'ctx' && !attempt) return {};
    return name === 'testInfo' ? attempt?.testInfo : OF_RUNNER[runner][name];
  }

  const requests = requestsOf(hook);
  const received = requests.map((request) => {
    const value = find(request);
    return [request.binding, value === undefined && request.hasDefault ? DEFAULT : value];
  });
  const rest = hook.parameters.find((parameter) => parameter.rest)?.rest;
  const others = [...task.names].filter(([name]) => !requests.map(rowNameOf).includes(name));
  if (rest) received.push([rest, Object.fromEntries(others)]);
  return Object.fromEntries(received);
}

/** What any other hook's body sees: the runner's own arguments, by position. */
export function receivedByOtherHook({ kind, parameters }, runner) {
  const ofJest = lengthOf(parameters) > 0 ? [DONE] : [];
  const ofVitest = kind === 'aroundEach' ? [CONTEXT, SUITE] : [CONTEXT];
  const passed = runner === 'jest' ? ofJest : ofVitest;
  return Object.fromEntries(bind(parameters, passed, { useDefaults: true }));
}
