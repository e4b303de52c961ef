/** Decides for which `describe` rows a `beforeAll`, `afterAll` or `aroundAll` row hook runs. */
import type { Names } from '../model.js';
import { quoted } from '../spelling.js';
import { readerOf } from '../tables/names.js';
import type { Node } from '../tree.js';
import type { Hook } from './hook.js';
import type { Ask } from './parameters.js';

/** The scopes in which the hook is called, with the error to raise there if it cannot run. */
export type Scopes = Map<Node, string | undefined>;

export function planOncePerRow(hook: Hook): Scopes {
  const { file, parameters, node: home } = hook;
  const { asks } = parameters;
  const tables = file.tree.tablesInScope(home);
  const hasRest = parameters.slots.some((slot) => slot.hasRest);
  const takesFrom = (names: Names): boolean =>
    asks.some((ask) => readerOf(names, ask.spelling)) || (hasRest && asks.length === 0 && names.size > 0);
  const mayBeRunners = ({ name, isKey }: Ask): boolean =>
    file.runner.ownNames.has(name) ||
    (isKey && file.runner.hasContext && !tables.some(({ names }) => names.has(name)));
  const missingFrom = (names: Names): Ask[] =>
    asks.filter((ask) => !ask.optional && !readerOf(names, ask.spelling) && !mayBeRunners(ask));

  function perTestProblem(wanted: readonly Ask[], scope: Node): string | undefined {
    const ofTests = wanted.filter(({ name }) =>
      tables.some(({ rows, names }) => rows[0]?.isTest && names.has(name)),
    );
    const ofAttempts = wanted.filter(
      ({ name }) => name === 'testInfo' || file.extensions.namesAt(scope).includes(name),
    );
    const once = `${hook} asks for ${quoted((ofTests.length > 0 ? ofTests : ofAttempts).map(({ name }) => name))}`;
    const each = hook.kind.replace('All', 'Each');
    if (ofTests.length > 0) {
      return `${once}, which only a table of tests has. Use ${each} to run for each test, or describe.each to run once for each row.`;
    }
    return ofAttempts.length > 0 ? `${once}, which belongs to one test. Use ${each}.` : undefined;
  }

  const scopes: Scopes = new Map();
  function visit(scope: Node): void {
    // Its rows are unknown, and the call will say so.
    if (scope.unpaired) return void scopes.set(scope, undefined);
    const before = scopes.size;
    for (const child of scope.children!) if (child.children) visit(child);
    if (!takesFrom(scope === home ? scope.names : (scope.row?.names ?? new Map()))) return;
    const missing = missingFrom(scope.names);
    // A row with only some of the names is an error, unless the rows inside it have the others.
    if (missing.length === 0 || scopes.size === before) scopes.set(scope, perTestProblem(missing, scope));
  }
  if (!home.lineage.some(({ unpaired }) => unpaired)) visit(home);
  if (scopes.size === 0) {
    const wanted = asks.filter(({ name }) => !file.runner.ownNames.has(name));
    scopes.set(home, perTestProblem(wanted, home));
  }
  return scopes;
}

/** For each row, the hooks from outside it that run for it: outer ones first, then as they were registered. */
export function visitorsByRow(hooks: readonly Hook[], kind: string): Map<Node, Hook[]> {
  const visitors = new Map<Node, Hook[]>();
  const outerFirst = hooks
    .filter((hook) => hook.kind === kind && hook.scopes)
    .sort((a, b) => depthOf(a) - depthOf(b));
  for (const hook of outerFirst) {
    for (const scope of hook.scopes!.keys()) {
      if (scope !== hook.node) visitors.set(scope, [...(visitors.get(scope) ?? []), hook]);
    }
  }
  return visitors;
}

/** The order of hooks that run after a scope when the runner does not reverse them. */
export const innerFirst = (hooks: readonly Hook[]): Hook[] =>
  [...hooks].sort((a, b) => depthOf(b) - depthOf(a));

const depthOf = (hook: Hook): number => hook.node.lineage.length;
