/** What happens when a runner calls a hook. */
import type { Call } from '../model/task.js';
import type { Node } from '../rows/tree.js';
import type { Fn } from '../util/values.js';
import { unsuppliedIn, wantsRow } from './bare.js';
import type { Hook } from './hook.js';
import { Lookup } from './lookup.js';
import { planOncePerRow, refuseToRepeat } from './once-per-row.js';
import { type Ask, Parameters } from './parameters.js';
import { argumentsByShortcut, learnShortcut } from './shortcut.js';
import {
  warnOfChangedArguments,
  warnOfConcurrentTests,
  warnOfHiddenNames,
  warnOfNearName,
  warnOfOptionalTypo,
  warnOfSharedKey,
} from './warnings.js';

/** `asWritten` calls the function with the arguments that it would get without us. */
export function runHook(hook: Hook, node: Node, call: Call, asWritten: () => unknown): unknown {
  const args = argumentsByShortcut(hook, node, call);
  if (args) {
    if (hook.kind === 'afterEach') hook.context.attempts?.endBody(node);
    const { clock } = hook.context;
    return clock
      ? clock.time(node.task, false, () => hook.fn.apply(call.self, args))
      : hook.fn.apply(call.self, args);
  }
  if (hook.isMarked) return runByName(hook, node, call, call.leading);
  const takesRow = wantsRow(hook, call);
  if (hook.hasRowNames) warnOfSharedKey(hook, node, call, takesRow ? 'row' : 'runner');
  else warnOfUnexplained(hook, node, unsuppliedIn(hook, call));
  if (takesRow && (hook.isPerTest || !hook.isBehindHelper || fitsWhereItIs(hook, call))) {
    if (hook.state !== 'row') {
      hook.state = 'row';
      warnOfConcurrentTests(hook);
    }
    return runByName(hook, node, call, [...call.leading, ...(call.fromWrapper ?? [])]);
  }
  if (hook.isPerTest || node === hook.home) return asWritten();
  // Its wrapper supplies the names, and so is not to be repeated for further rows.
  if (call.fromWrapper?.length) hook.state = 'undecided';
  return passOver(hook, call);
}

/** For a function that a helper's `beforeAll` or `afterAll` calls. That hook is the helper's own, and runs only once. */
function fitsWhereItIs(hook: Hook, call: Call): boolean {
  hook.scopes ??= planOncePerRow(hook);
  refuseToRepeat(hook, 'Mark it with withArgs, or register it inside the describe table.');
  return call.hasContext === true || hook.scopes.get(hook.home) === undefined;
}

/** The keys to ask the runner's fixtures for, so that none is built for a test that the hook does not fit. */
export function keysNeeded(hook: Hook, node: Node, call: Call): string[] {
  const { keys } = hook.parameters;
  if (keys.length === 0 || !hook.isPerTest || node.lineage.some(({ unpaired }) => unpaired)) return keys;
  if (!hook.isMarked && !wantsRow(hook, call)) return keys;
  const { unfound, usesRow } = new Lookup(hook.context, node, hook.parameters, call);
  const required = unfound.filter(({ optional }) => !optional);
  if (usesRow) return keys;
  if (required.some(({ isKey }) => !isKey)) return [];
  // A key that other tests get from their rows may be a fixture of this one, and only asking for it tells.
  const doubtful = required.filter(({ name }) =>
    hook.home.tablesInScope.some(({ names }) => names.has(name)),
  );
  return doubtful.length > 0 ? doubtful.map(({ spelling }) => spelling) : keys;
}

function runByName(hook: Hook, node: Node, call: Call, byPosition: unknown[]): unknown {
  const { context, findings, scopes, site } = hook;
  if (scopes && !scopes.has(node)) return passOver(hook, call);
  const problem = scopes?.get(node);
  if (problem) return fail(hook, problem);
  if (hook.kind === 'afterEach') context.attempts?.endBody(node);

  const parameters = Parameters.of(site, byPosition.length);
  const clock = hook.isPerTest ? context.clock : undefined;
  const lookup = new Lookup(
    context,
    node,
    parameters,
    clock?.watchDone(node.task, call) ?? call,
    hook.askers.get(node),
  );
  const { missing, unfound } = lookup;
  if (missing && lookup.usesRow) return fail(hook, lookup.describeMissing(`${hook}`));
  if (unfound[0] && warnOfHiddenNames(hook, node, missing ?? unfound[0])) findings.isAccountedFor = true;
  if (missing) {
    warnOfChangedArguments(hook, node, missing);
    if (!findings.isAccountedFor) findings.unfitTests.add(node);
    return passOver(hook, call);
  }
  warnOfOptionalTypo(hook, unfound);
  findings.isAccountedFor = true;
  parameters.assertNamed(site, hook);
  if (unfound.length === 0) learnShortcut(hook, node, call);
  if (hook.kind === 'afterEach' && lookup.needsFailedValue) return undefined;
  if (!clock) return lookup.call(hook.fn, byPosition);
  if (!hook.isAround) return clock.time(node.task, false, () => lookup.call(hook.fn, byPosition));
  const [runTest, ...others] = byPosition;
  return clock.timeAround(node.task, runTest as Fn, (run) => lookup.call(hook.fn, [run, ...others]));
}

function warnOfUnexplained(hook: Hook, node: Node, unsupplied: readonly Ask[]): void {
  warnOfNearName(hook, unsupplied);
  if (hook.site.isCalledDirectly && unsupplied.every(({ optional, isKey }) => optional || isKey)) return;
  const { likelyNames } = hook.context.ownArguments;
  const ask = unsupplied.find(({ name, isKey }) => !isKey && !likelyNames.test(name));
  if (ask) for (const place of hook.isPerTest ? [node] : blocksOf(node)) warnOfHiddenNames(hook, place, ask);
}

const blocksOf = (scope: Node): Node[] => [scope, ...scope.descendants()].filter(({ children }) => children);

/** An `around` hook that does not run must still let the test run. */
const passOver = (hook: Hook, { leading }: Call): unknown =>
  hook.isAround ? (leading[0] as Fn)() : undefined;

function fail(hook: Hook, message: string): never {
  hook.findings.isAccountedFor = true;
  throw hook.site.error(message);
}
