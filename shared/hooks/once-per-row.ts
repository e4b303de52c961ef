/** Decides for which `describe` rows a `beforeAll`, `afterAll` or `aroundAll` row hook runs. */
import type { BlockAsker } from '../extensions/block-asker.js';
import { type Names, readerOf } from '../rows/names.js';
import type { Node } from '../rows/tree.js';
import { quoted } from '../util/spelling.js';
import type { Hook, Scopes } from './hook.js';
import type { Ask } from './parameters.js';
import { warnOfChangedArguments, warnOfHiddenNames } from './warnings.js';

export function planOncePerRow(hook: Hook): Scopes {
  const { context, parameters, home, findings } = hook;
  const { ownArguments, attempts } = context;
  const { asks } = parameters;
  const tables = home.tablesInScope;
  const hasRest = parameters.slots.some((slot) => slot.hasRest);
  // An `around` hook would outlast the end of the file, where the values are closed.
  const askerAt = (scope: Node): BlockAsker | undefined =>
    hook.isAround ? undefined : attempts?.askerFor(scope, asks);
  const takesFrom = (names: Names, asker: BlockAsker | undefined): boolean =>
    asker?.rowNames.some((name) => readerOf(names, name)) ||
    asks.some((ask) => readerOf(names, ask.spelling)) ||
    (hasRest && asks.length === 0 && names.size > 0);
  const mayBeWrappers = !hook.isMarked && hook.site.isWrapped;
  const mayBeSupplied = (ask: Ask): boolean =>
    !hook.candidates.includes(ask) ||
    ((mayBeWrappers || ownArguments.names.has(ask.name) || (ask.isKey && ownArguments.hasKeys)) &&
      !tables.some(({ names }) => names.has(ask.name)));
  const missingFrom = (names: Names): Ask[] =>
    asks.filter((ask) => !ask.optional && !readerOf(names, ask.spelling) && !mayBeSupplied(ask));

  function perTestProblem(wanted: readonly Ask[], scope: Node): string | undefined {
    // By test and not by table, because a loop around this scope may also declare tests outside it.
    const ofTests = wanted.filter(({ spelling }) =>
      [...scope.tests()].some(({ ownNames }) => readerOf(ownNames, spelling)),
    );
    const ofAttempts = wanted.filter(
      ({ name }) => name === 'testInfo' || attempts?.extensions.namesAt(scope).includes(name),
    );
    const once = `${hook} asks for ${quoted((ofTests.length > 0 ? ofTests : ofAttempts).map(({ name }) => name))}`;
    const each = hook.kind.replace('All', 'Each');
    if (ofTests.length > 0) {
      return `${once}, which only a table of tests has. Use ${each} to run for each test, or describe.each to run once for each row.`;
    }
    if (ofAttempts.length === 0) return undefined;
    return `${once}, which belongs to one test. Use ${each}. A beforeAll or afterAll can ask for a value made with sharedBy.`;
  }

  const scopes: Scopes = new Map();
  function runIn(scope: Node, wanted: readonly Ask[], asker: BlockAsker | undefined): void {
    const unshared = wanted.filter((ask) => !asker?.has(ask));
    const sharedProblem = asker?.problem();
    const problem = perTestProblem(unshared, scope) ?? (sharedProblem && `${hook} ${sharedProblem}`);
    scopes.set(scope, problem);
    if (asker && !problem) hook.askers.set(scope, asker);
  }

  function visit(scope: Node): void {
    // Its rows are unknown, and the call will say so.
    if (scope.unpaired) return void scopes.set(scope, undefined);
    const before = scopes.size;
    for (const child of scope.children!) if (child.children) visit(child);
    const asker = askerAt(scope);
    const unfound =
      scopes.size === before &&
      asks.find((ask) => !readerOf(scope.names, ask.spelling) && !mayBeSupplied(ask) && !asker?.has(ask));
    const hasHiddenNames = unfound && warnOfHiddenNames(hook, scope, unfound);
    if (hasHiddenNames) findings.isAccountedFor = true;
    else if (unfound && !unfound.optional && !hook.site.isWrapped)
      warnOfChangedArguments(hook, scope, unfound);
    if (!takesFrom(scope === home ? scope.names : scope.ownNames, asker)) return;
    const missing = missingFrom(scope.names).filter((ask) => !asker?.has(ask));
    const hasAll =
      missing.length === 0 && (asker?.rowNames ?? []).every((name) => readerOf(scope.names, name));
    // A row with only some of the names is an error, unless the rows inside it have the others.
    if (hasAll || scopes.size === before) runIn(scope, missing, asker);
  }
  const isPaired = !home.lineage.some(({ unpaired }) => unpaired);
  if (isPaired) visit(home);
  if (scopes.size === 0) runIn(home, hook.candidates, isPaired ? askerAt(home) : undefined);
  return scopes;
}

/** For a hook that cannot be copied to the rows, because what the runner holds is not known to be the function. */
export function refuseToRepeat(hook: Hook, advice: string): void {
  if ([...hook.scopes!.keys()].every((scope) => scope === hook.home)) return;
  throw hook.site.error(
    `${hook} is for the rows of a describe table, but a helper registered it, and a helper's hook is not repeated. ${advice}`,
  );
}
