/**
 * The quick way for the commonest hook: one that takes nothing but parameters of its test's own callback. The first
 * row of a table goes through the whole lookup, with its checks and warnings, and the others then repeat the result.
 */
import type { Call } from '../model/task.js';
import { takeAll } from '../rows/agreement.js';
import type { Node } from '../rows/tree.js';
import type { Hook } from './hook.js';

const hasOnlyNames = ({ leading, fromWrapper }: Call): boolean =>
  leading.length === 0 && !fromWrapper?.length;

/** Called after a lookup that found every name for `test`. */
export function learnShortcut(hook: Hook, test: Node, call: Call): void {
  const table = test.row?.table;
  if (!table || hook.shortcut?.table === table || !hook.isPerTest || !hasOnlyNames(call)) return;
  const positions = hook.parameters.slots.map(({ isObject, asks: [ask] }) =>
    isObject || !ask || ask.name !== ask.spelling ? -1 : table.positionOf(ask.name),
  );
  const names = hook.parameters.asks.map(({ name }) => name);
  hook.shortcut = { table, names, positions: positions.includes(-1) ? undefined : positions };
}

/** The hook's arguments, or `undefined` if they take a lookup. */
export function argumentsByShortcut(hook: Hook, test: Node, call: Call): unknown[] | undefined {
  const { row } = test;
  const positions = row && row.table === hook.shortcut?.table ? hook.shortcut.positions : undefined;
  if (!row || !positions || row.bound || !hasOnlyNames(call)) return undefined;
  const args = [];
  for (let index = 0; index < positions.length; index++) {
    if (positions[index]! >= row.values.length) return undefined;
    args.push(row.values[positions[index]!]);
  }
  takeAll(test, hook.shortcut!.names);
  return args;
}
