/** Which tables a hook gets rows from. The source shows that only where no helper function stands between the two. */
import type * as t from '@babel/types';
import { callsAround, type Place, withWrappers } from '../../analysis/calls.js';
import { type Call, lastName, unwrap } from '../../analysis/syntax.js';
import type { Asker } from './askers.js';
import type { Code } from './code.js';
import type { Table } from './tables.js';
import { holds } from './tree.js';

function functionsAround(place: Place): Place[] {
  const functions: Place[] = [];
  for (let outer = place.parent; outer; outer = outer.parent)
    if ('params' in outer.node) functions.push(outer);
  return functions;
}

const isArgument = (fn: Place): boolean => withWrappers(fn).key === 'arguments';

const isLoopBody = (fn: Place): boolean =>
  isArgument(fn) &&
  /^(?:forEach|map)$/.test(lastName(unwrap((withWrappers(fn).parent!.node as Call).callee)) ?? '');

/** Whether it is in a function that can be called from anywhere. */
export const isInHelper = (place: Place): boolean => !functionsAround(place).every(isArgument);

/** The node that holds the tests that it is sure to apply to; `undefined` for the whole file. */
export function reachOf({ place, kind }: Asker): t.Node | undefined {
  return kind === 'test' ? place.node : functionsAround(place).find((fn) => !isLoopBody(fn))?.node;
}

const isOncePerRow = ({ hook }: Asker): boolean => /All$|^(?:before|after|suite.*)$/.test(hook?.name ?? '');

export function tablesInScope(asker: Asker, tables: Table[]): Table[] {
  if (asker.kind === 'unknown') return [];
  const reach = reachOf(asker);
  const inScope = tables.filter(
    ({ place, body }) => !reach || holds(reach, place.node) || holds(body, asker.place.node),
  );
  return isOncePerRow(asker) ? inScope.filter(({ isOfTests }) => !isOfTests) : inScope;
}

export function tablesThatMayBeInScope(asker: Asker, tables: Table[], { meanings }: Code): Table[] {
  const { place: own, kind } = asker;
  if (isInHelper(own) || (kind === 'unknown' && asker.isMarked)) return tables;
  const block =
    kind === 'test' ? own : callsAround(own).find((call) => meanings.ofCallee(call).role === 'describe');
  return tables.filter(
    ({ place, body }) =>
      !block || holds(block.node, place.node) || holds(body, own.node) || isInHelper(place),
  );
}
