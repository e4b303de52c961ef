// What hooks report to the probe, and in which order the runners call them.
import { lengthOf } from '../patterns.mjs';
import { show } from '../probe.mjs';
import { receivedByOtherHook, receivedByRowHook } from './lookup.mjs';

export const ofKind = (hooks, wanted) => hooks.filter(({ kind }) => kind === wanted);

/** Takes a list of hooks for each scope, the outermost first. Within a scope, only Vitest reverses them. */
export const afterOrder = (groups, runner) =>
  runner === 'jest' ? groups.toReversed().flat() : groups.flat().reverse();

export function call({ runner, rowHooks }, hook, task, attempt) {
  const received = rowHooks.has(hook)
    ? receivedByRowHook(hook, task, runner, attempt)
    : receivedByOtherHook(hook, task, runner, attempt);
  const event = `${hook.id} ${show(received)}`;
  return hook.via === 'router' ? [`guard takes ${lengthOf(hook.parameters)}`, event] : [event];
}

export const cleanUps = (hooks) =>
  hooks
    .filter(({ cleansUp }) => cleansUp)
    .map(({ id }) => `${id} cleans up`)
    .reverse();

export const exits = (aroundHooks) => aroundHooks.map(({ id }) => `${id} leaves`).reverse();
