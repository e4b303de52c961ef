/** Which calls run while the file declares its tests. Only they can register a provider or a table. */
import type * as t from '@babel/types';
import { type Place, withWrappers } from '../../analysis/calls.js';
import { hookNameOf } from '../../analysis/hooks.js';
import type { Meanings } from '../../analysis/meaning.js';
import type { Call } from '../../analysis/syntax.js';

export function callsWhileCollecting(calls: Place<Call>[], meanings: Meanings): Place<Call>[] {
  const byFunction = new Map<t.Node | undefined, Place<Call>[]>();
  for (const call of calls)
    if (!byFunction.get(call.scope.fn)?.push(call)) byFunction.set(call.scope.fn, [call]);

  const running = new Set<t.Node | undefined>([undefined]);
  for (const fn of running) {
    for (const call of byFunction.get(fn) ?? []) {
      running.add(meanings.ofCallee(call).fn);
      if (keepsItsFunctions(call, meanings)) continue;
      for (const argument of call.node.arguments) running.add(meanings.of(argument, call.scope).fn);
    }
  }
  return calls.filter(({ scope }) => running.has(scope.fn));
}

/** A test, a hook, `withArgs`, or a wrapper in one of them: its functions run later. */
function keepsItsFunctions(call: Place<Call>, meanings: Meanings): boolean {
  if (meanings.ofCallee(call).role === 'test' || hookNameOf(call, meanings)) return true;
  if (meanings.markerOf(call.node, call.scope)) return true;
  const { key, argumentOf } = withWrappers(call);
  return key === 'arguments' && argumentOf !== undefined && keepsItsFunctions(argumentOf, meanings);
}
