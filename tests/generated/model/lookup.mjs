// Which hooks are row hooks, and what one is given.
import { CONTEXT_KEY, FIXTURE } from '../generate/names.mjs';
import { OWN_ARGUMENTS } from '../helpers.mjs';
import { bind, DEFAULT, lengthOf } from '../patterns.mjs';
import { ancestorsOf, bare, CONTEXT, DONE, SUITE, tasksOf, testsOf } from './rows.mjs';

const OF_RUNNER = { jest: { done: DONE }, vitest: { ctx: CONTEXT } };

export const isRunnersName = (name, runner) => name in OF_RUNNER[runner];

export const isPerTest = ({ kind }) => kind.endsWith('Each');

/** A router or an injector calls it, whatever its parameters are named. */
export const getsOwnArguments = ({ via, wrappers }) => via === 'router' || wrappers?.[0] === 'inject';

/** What a marked callback asks for beyond its row is looked up as for a hook. */
export const asHook = ({ id, asks = [] }) => ({ id, kind: 'beforeEach', parameters: asks });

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

/** Whether it is a key that Vitest's context holds in every test. */
export const isContextKey = ({ key, isKey }, hook, runner) =>
  runner === 'vitest' && isPerTest(hook) && isKey && key === CONTEXT_KEY;

export const isFixtureOf = ({ node }, { key, isKey }) => node.hasFixture && isKey && key === FIXTURE;

/** What the hook asks for and one of `tests` has, other than what the runner supplies. */
export function rowRequestsOf(hook, tests, runner) {
  const isRunners = (request) =>
    request.isKey ? isContextKey(request, hook, runner) : request.name in OF_RUNNER[runner];
  return requestsOf(hook).filter(
    (request) => !isRunners(request) && tests.some(({ names }) => names.has(request.name)),
  );
}

export function rowHooksOf(root) {
  function isRowHook([hook, scopes]) {
    if (hook.isMarked) return true;
    const matching = getsOwnArguments(hook)
      ? []
      : rowRequestsOf(hook, scopes.flatMap(testsOf), root.node.runner);
    // A helper's own hook calls this one, and has to leave a required name unfilled.
    if (hook.via === 'library' && !matching.some(({ isRequired }) => isRequired)) return false;
    // A function that the file also calls is a set-up helper, unless it requires a row name by position.
    return matching.some(({ isRequired, isKey }) => !hook.isCalled || (isRequired && !isKey));
  }
  return new Set([...registrationsOf(root)].filter(isRowHook).map(([hook]) => hook));
}

/** The per-test row hooks around a test. */
export const rowHooksAround = (test, rowHooks) =>
  ancestorsOf(test)
    .flatMap(({ hooks }) => hooks)
    .filter((hook) => rowHooks.has(hook) && isPerTest(hook));

/** The required names that nothing supplies to `hook` at `task`. */
export function missingNames(hook, task, runner) {
  const isOfTest = (request) =>
    request.name === 'testInfo' || providerOf(task, request.name) || isFixtureOf(task, request);
  const isFound = (request) =>
    task.names.has(request.name) ||
    request.name in OF_RUNNER[runner] ||
    isContextKey(request, hook, runner) ||
    (isPerTest(hook) && isOfTest(request));
  return requestsOf(hook).filter((request) => request.isRequired && !isFound(request));
}

/** What a row hook's body sees. `attempt` is absent for a once-per-row hook. */
export function receivedByRowHook(hook, task, runner, attempt) {
  const rowNameOf = ({ key, name }) => (task.names.has(key) ? key : name);

  function find(request) {
    const { name } = request;
    if (task.names.has(name)) return task.names.get(rowNameOf(request));
    if (attempt && providerOf(task, name)) return attempt.provide(name);
    if (isFixtureOf(task, request)) return attempt.openFixture();
    if (isContextKey(request, hook, runner)) return CONTEXT.task;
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

function argumentsOfOtherHook(hook, task, runner, attempt) {
  const { kind, parameters, via, wrappers } = hook;
  if (getsOwnArguments(hook)) return OWN_ARGUMENTS;
  if (runner === 'jest') return lengthOf(parameters) > 0 && !via && !wrappers ? [DONE] : [];
  const wantsFixture = requestsOf(hook).some((request) => isFixtureOf(task, request));
  const context = wantsFixture ? { ...CONTEXT, [FIXTURE]: attempt.openFixture() } : CONTEXT;
  return kind === 'aroundEach' ? [context, SUITE] : [context];
}

/** What any other hook's body sees: what its caller passes, by position. */
export const receivedByOtherHook = (hook, task, runner, attempt) =>
  Object.fromEntries(
    bind(hook.parameters, argumentsOfOtherHook(hook, task, runner, attempt), { useDefaults: true }),
  );
