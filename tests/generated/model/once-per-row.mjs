// Where `beforeAll`, `afterAll` and `aroundAll` hooks run, and where they are an error.
import {
  isPerTest,
  missingNames,
  providerOf,
  registrationsOf,
  requestsOf,
  rowHooksOf,
  rowRequestsOf,
  suppliesAny,
} from './lookup.mjs';
import { ancestorsOf, bare, tasksOf, testsOf } from './rows.mjs';

/** For a row hook registered at `home`, the scopes that it `runsAt` and those that it `failsAt`. */
function plan(hook, home, runner) {
  const isSatisfied = (scope) => missingNames(hook, scope, runner).length === 0;
  const namesThatCount = (scope) =>
    scope === home ? scope.names : new Set(scope.rows.flatMap(({ names }) => [...names.keys()]).map(bare));
  const suppliers = tasksOf(home).filter(
    (scope) => scope.children && suppliesAny(namesThatCount(scope), hook),
  );
  if (suppliers.length > 0) {
    // A row with only some of the names leaves the matter to the rows inside it, if any of those has one.
    const isInnermost = (scope) => !suppliers.some((other) => ancestorsOf(other).includes(scope));
    return {
      runsAt: suppliers.filter(isSatisfied),
      failsAt: suppliers.filter((scope) => !isSatisfied(scope) && isInnermost(scope)),
    };
  }
  const belongsToTests =
    rowRequestsOf(hook, testsOf(home), runner).length > 0 ||
    requestsOf(hook).some(({ name }) => name === 'testInfo' || providerOf(home, name));
  if (belongsToTests) return { runsAt: [], failsAt: [home] };
  // When no row has any of its names, a hook that requires none runs once with its defaults.
  return { runsAt: isSatisfied(home) ? [home] : [], failsAt: [] };
}

/** The hooks that run at `scope`: a list for each scope that could register some, the outermost first. */
export function allHooksAt(scope, rowHooks, runner) {
  const runsHere = (hook, home) =>
    rowHooks.has(hook) ? plan(hook, home, runner).runsAt.includes(scope) : home === scope;
  return [...ancestorsOf(scope), scope].map((home) =>
    home.hooks.filter((hook) => !isPerTest(hook) && runsHere(hook, home)),
  );
}

/** The ids of the once-per-row hooks that are an error at a scope which runs. */
export function refusedHooksOf(root) {
  const rowHooks = rowHooksOf(root);
  const runs = (scope) => testsOf(scope).some(({ isSkipped }) => !isSkipped);
  return [...registrationsOf(root)]
    .filter(([hook]) => rowHooks.has(hook) && !isPerTest(hook))
    .filter(([hook, homes]) => homes.some((home) => plan(hook, home, root.node.runner).failsAt.some(runs)))
    .map(([{ id }]) => id);
}
