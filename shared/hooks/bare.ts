/** Decides which hooks without `withArgs` are row hooks. */
import type { Call } from '../model/task.js';
import { misspelt } from '../util/spelling.js';
import type { Hook } from './hook.js';
import type { Ask } from './parameters.js';

export function classifyBareHook(hook: Hook): void {
  const { site, findings, candidates } = hook;
  const names = new Set<string>();
  for (const table of hook.home.tablesInScope) {
    if (table.site.source === site.source) for (const name of table.names) names.add(name);
  }
  // `beforeEach(render)` beside `render(props)`: the hook relies on the defaults, and tests pass their own.
  const isSetUpHelper = (asks: Ask[]): boolean =>
    site.isCalledDirectly && asks.every(({ optional, isKey }) => optional || isKey);

  const matching = candidates.filter(({ name }) => names.has(name));
  if (!isSetUpHelper(matching)) for (const { name } of matching) findings.rowNames.add(name);
  if (hook.isRowHook) return;
  for (const ask of candidates) {
    const meant = !isSetUpHelper([ask]) && !findings.nearNames.has(ask.name) && misspelt(ask.name, names);
    if (meant) findings.nearNames.set(ask.name, meant);
  }
}

/** The names of a bare hook that the runner is known not to supply, before any call shows what it holds. */
export const neverSupplied = ({ candidates, context }: Hook): Ask[] =>
  candidates.filter(({ isKey }) => !(isKey && context.ownArguments.hasKeys));

/** The names of a bare hook that neither a wrapper nor the runner supplies in this call. */
export function unsuppliedIn({ candidates }: Hook, call: Call): Ask[] {
  const byPosition = call.leading.length + (call.fromWrapper?.length ?? 0);
  return candidates.filter(
    ({ spelling, isKey, position }) =>
      position >= byPosition && !(isKey && call.holderOf(spelling, position)),
  );
}

export const wantsRow = (hook: Hook, call: Call): boolean =>
  unsuppliedIn(hook, call).some(({ name }) => hook.findings.rowNames.has(name));

/** For a test of another file, which a bare hook takes no row from. It fits only if it needs no name. */
export function runWithoutRow({ fn, candidates, parameters, site }: Hook, call: Call): unknown {
  if (site.isWrapped || candidates.some(({ optional }) => !optional)) return undefined;
  const args = parameters.slots.map(({ isObject, asks: [ask] }) =>
    isObject ? {} : ask && !candidates.includes(ask) ? call.own(ask.name) : undefined,
  );
  return fn.apply(call.self, args);
}

/** What a wrapper passed on its own account. An `undefined` at the end is an argument that it was not given itself. */
export function wrappersOwn(args: readonly unknown[], isRunners: (value: unknown) => boolean): unknown[] {
  const own = args.filter((value) => !isRunners(value));
  return own.slice(0, own.findLastIndex((value) => value !== undefined) + 1);
}
