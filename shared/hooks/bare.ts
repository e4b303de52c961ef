/** Decides which hooks without `withArgs` are row hooks. */
import type { Call } from '../model/task.js';
import { misspelt } from '../util/spelling.js';
import type { Hook } from './hook.js';
import type { Ask } from './parameters.js';
import { warnOfMissedRow, warnOfNearName } from './warnings.js';

export function classifyBareHook(hook: Hook): void {
  const { site, findings, candidates } = hook;
  const names = new Set<string>();
  for (const table of hook.home.tablesInScope) {
    // A loop may stand in another file than the call that declares its test, and counts for both.
    const isInFile = table.site.source === site.source || table.loopSite?.source === site.source;
    // An unread function may be one that the tables' file has passed to a helper.
    if (isInFile || site.isUnread) for (const name of table.names) names.add(name);
  }
  // `beforeEach(render)` beside `render(props)`: the hook relies on the defaults, and tests pass their own.
  const isSetUpHelper = (asks: Ask[]): boolean =>
    site.isCalledDirectly && asks.every(({ optional, isKey }) => optional || isKey);

  const matching = candidates.filter(({ name }) => names.has(name));
  if (!isSetUpHelper(matching)) for (const { name } of matching) findings.rowNames.add(name);
  if (hook.hasRowNames) return;
  for (const ask of candidates) {
    const meant = !isSetUpHelper([ask]) && !findings.nearNames.has(ask.name) && misspelt(ask.name, names);
    if (meant) findings.nearNames.set(ask.name, meant);
  }
}

/** Gives the hook its state, and the warnings that need no call. */
export function settleBareHook(hook: Hook): void {
  const { site, candidates, context } = hook;
  // Only a call shows whether the runner supplies a key.
  const neverSupplied = candidates.filter(({ isKey }) => !(isKey && context.ownArguments.hasKeys));
  if (site.isUnread) {
    warnOfMissedRow(hook, neverSupplied);
    if (!hook.hasRowNames || neverSupplied.length === candidates.length) hook.state = 'plain';
  } else if (!hook.hasRowNames) {
    const isRunners = hook.state === 'row';
    if (isRunners && !site.isWrapped) warnOfNearName(hook, neverSupplied);
    hook.state = isRunners && mayNeedWarning(hook) ? 'undecided' : 'plain';
  }
}

const mayNeedWarning = ({ findings, home, candidates, context }: Hook): boolean =>
  findings.nearNames.size > 0 ||
  (candidates.some(({ name, isKey }) => !isKey && !context.ownArguments.likelyNames.test(name)) &&
    home.tablesInScope.some(({ isReadable, method }) => !isReadable && method !== 'loop'));

/** The names of a bare hook that neither a wrapper nor the runner supplies in this call. */
export function unsuppliedIn({ candidates }: Hook, call: Call): Ask[] {
  const byPosition = call.leading.length + (call.fromWrapper?.length ?? 0);
  return candidates.filter(
    ({ spelling, isKey, position }) =>
      position >= byPosition && !(isKey && call.holderOf(spelling, position)),
  );
}

/** A helper that leaves out an optional argument means the default. */
export function wantsRow(hook: Hook, call: Call): boolean {
  const takesDefaults = hook.isBehindHelper && !call.hasContext;
  return unsuppliedIn(hook, call).some(
    ({ name, optional }) => hook.findings.rowNames.has(name) && !(optional && takesDefaults),
  );
}

/** For a test of another file, which a bare hook takes no row from. It fits only if it needs no name. */
export function runWithoutRow({ fn, candidates, parameters, site }: Hook, call: Call): unknown {
  if (site.isWrapped || candidates.some(({ optional }) => !optional)) return undefined;
  const args = parameters.slots.map(({ isObject, asks: [ask] }) =>
    isObject ? {} : ask && !candidates.includes(ask) ? call.own(ask.name) : undefined,
  );
  return fn.apply(call.self, args);
}

/**
 * What a wrapper or a helper passed on its own account. Where it only passes its arguments on, an `undefined` at the
 * end is one that it was not given itself.
 */
export function wrappersOwn(hook: Hook, args: unknown[], isRunners: (value: unknown) => boolean): unknown[] {
  const own = args.filter((value) => value === undefined || !isRunners(value));
  if (hook.isBehindHelper && own.length === args.length) return own;
  return own.slice(0, own.findLastIndex((value) => value !== undefined) + 1);
}
