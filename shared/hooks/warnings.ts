/** Tells the user where a hook may have been missed. */
import type { Call } from '../model/task.js';
import { readerOf } from '../rows/names.js';
import type { Node } from '../rows/tree.js';
import { warn } from '../util/errors.js';
import { didYouMean, misspelt } from '../util/spelling.js';
import { isPlainObject } from '../util/values.js';
import type { Hook } from './hook.js';
import type { Ask } from './parameters.js';

const warned = new WeakMap<object, Set<string>>();

/** Gives a warning, unless one was given for the same `subject` and `topic`. */
export function warnOnce(subject: object, topic: string, message: string): void {
  const topics = warned.get(subject) ?? new Set();
  if (!topics.has(topic)) warn(message);
  warned.set(subject, topics.add(topic));
}

/** The row names and the provided names in the hook's scope. */
export function namesInScope({ home, context }: Hook): string[] {
  const rowNames = home.tablesInScope.flatMap(({ names }) => [...names]);
  return [...new Set([...rowNames, ...(context.attempts?.extensions.namesAt(home) ?? [])])];
}

/** For a bare hook that is no row hook. `asks` are its names that nothing is known to supply. */
export function warnOfNearName(hook: Hook, asks: readonly Ask[]): void {
  const { nearNames } = hook.findings;
  const { name } = asks.find((ask) => nearNames.has(ask.name)) ?? {};
  if (name === undefined || hook.hasRowNames) return;
  warnOnce(
    hook.site,
    'near name',
    `${hook} takes "${name}", which is no row name, so it gets the runner's own argument. ` +
      didYouMean(name, nearNames.get(name)!),
  );
}

/** For a bare hook that no row can reach. `asks` are its names that nothing is known to supply. */
export function warnOfMissedRow(hook: Hook, asks: readonly Ask[]): void {
  const ask = asks.find(({ name }) => hook.findings.rowNames.has(name));
  if (!ask) return;
  warnOnce(
    hook.site,
    'unreachable',
    `${hook} takes "${ask.name}", which is a row name, but it cannot be given its row, because the function is not ` +
      `written in the call that registers it. Write ${hook.kind}((${ask.name}) => prepare(${ask.name})), or mark the ` +
      'function with withArgs where it is written. If it is not meant to get a row, rename the parameter.',
  );
}

/**
 * For a function behind a helper's per-test hook, which the runner may leave out for concurrent tests. Until a call has
 * shown that it is a row hook, there is nothing to tell unless no call will come.
 */
export function warnOfConcurrentTests(hook: Hook): void {
  const { context, home, candidates, state } = hook;
  if (!hook.isBehindHelper || !hook.isPerTest || !context.runner.runsNoHooksFor) return;
  const askOf = (test: Node): Ask | undefined =>
    test.lineage.some(({ unpaired }) => unpaired)
      ? undefined
      : candidates.find(({ spelling, optional }) => !optional && readerOf(test.names, spelling));
  const isLeftOut = ({ task }: Node): boolean => context.runner.runsNoHooksFor!(task);
  const tests = [...home.tests()];
  const test = tests.filter(isLeftOut).find(askOf);
  if (!test || (state !== 'row' && tests.some((other) => !isLeftOut(other) && askOf(other)))) return;
  warnOnce(
    hook.site,
    'concurrent',
    `${hook} takes the row name "${askOf(test)!.name}", but does not run for the concurrent test "${test.title}", because ` +
      "the runner leaves out the helper's own hook that would call it. Mark it with withArgs. If it is not meant " +
      'to get a row, rename the parameter.',
  );
}

/** For the optional names that a row hook did not find. Each is looked into once. */
export function warnOfOptionalTypo(hook: Hook, unfound: readonly Ask[]): void {
  const { checkedNames } = hook.findings;
  for (const { name, optional } of unfound) {
    if (!optional || checkedNames.has(name)) continue;
    checkedNames.add(name);
    // Each row of a describe table registers the hook anew, and any of those rows may have the name.
    const inFile = hook.home.lineage[0]!.tablesInside ?? [];
    if (inFile.some(({ names }) => names.has(name))) continue;
    const others = namesInScope(hook).filter(
      (other) => !hook.parameters.asks.some((ask) => ask.name === other),
    );
    const meant = !others.includes(name) && misspelt(name, others);
    if (!meant) continue;
    warnOnce(
      hook.site,
      'near name',
      `${hook} takes "${name}", which no row has, so it always gets its default. ${didYouMean(name, meant)}`,
    );
  }
}

/** For a hook that did not find `name` for `node`, whose table might have had it. Says whether there is such a table. */
export function warnOfHiddenNames(hook: Hook, node: Node, { name }: Ask): boolean {
  const { context, hasRowNames, site, home } = hook;
  const mayHaveMissed = (): string => `${hook} asks for "${name}" and may have missed its row`;
  // Asking the runner can be slow. A table that has the name explains the hook, whatever blocks stand around it.
  const explained = home.tablesInside?.some(({ names }) => names.has(name)) ? home.lineage : [];
  for (const block of node.lineage) {
    const table = block.unreadableTable;
    if (table && (hasRowNames || (table.site.source === site.source && table.method !== 'loop'))) {
      warnOnce(
        table.loopSite ?? table.site,
        'unreadable',
        `${mayHaveMissed()}: the names of ${table} cannot be read, because its callback is not written in that file, ` +
          'or stands in a call with other arguments. Write the callback in place, as in (a, b) => check(a, b), ' +
          'or use object rows, whose keys are names.',
      );
      return true;
    }
    const mayBeUnseen = hasRowNames && block.parent && !block.row && !explained.includes(block);
    if (mayBeUnseen && context.runner.isFromEach(block.task)) {
      warnOnce(
        site,
        'untransformed',
        `${mayHaveMissed()}: "${block.title}" comes from a table that the plugin did not see. Write it as ` +
          'x.each(rows)(title, callback), with both calls in one file, and let the transform cover that file, ' +
          'also if it is in node_modules.',
      );
      return true;
    }
  }
  return false;
}

/**
 * For a row hook that did not find `name` for `node`. In `checkWith(assertion)`, the names were read from a function
 * that may be no callback of the table, which shows when it is called with other arguments than the row, or never.
 */
export function warnOfChangedArguments(hook: Hook, node: Node, { name }: Ask): void {
  for (const { table, item } of node.lineage.flatMap(({ rows }) => rows)) {
    // The keys of an object row are its names, whatever becomes of it.
    if (!table.site.isWrapped || !table.isWatched || isPlainObject(item)) continue;
    table.onOtherArguments ??= () =>
      warnOnce(
        table.site,
        'unreadable',
        `${hook} asks for "${name}" and may have missed its row: the names of ${table} were read from a function ` +
          'inside a wrapper, which does not call it with just the row. Write the callback in place, as in ' +
          '(a, b) => check(a, b), use object rows, or put the hook in a describe with its own tables.',
      );
    if (table.received === 'other arguments') table.onOtherArguments();
  }
}

/** For a bare hook with a destructured key that the runner holds and a row has too. */
export function warnOfSharedKey(hook: Hook, node: Node, call: Call, winner: 'row' | 'runner'): void {
  for (const { name, spelling, isKey, position } of hook.parameters.asks) {
    if (!isKey || !hook.findings.rowNames.has(name) || !call.holderOf(spelling, position)) continue;
    const isWrappersOwn = position < call.leading.length + (call.fromWrapper?.length ?? 0);
    if (isWrappersOwn || (hook.isPerTest && !readerOf(node.names, spelling))) continue;
    warnOnce(
      hook.site,
      'shared key',
      `${hook} takes the key "${name}", which is both the row's and the runner's, and gets the ${winner}'s. ` +
        "Mark the hook with withArgs for the row's value, or rename the row's key to get the runner's.",
    );
  }
}
