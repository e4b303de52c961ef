/** The comments that tell a coverage tool to pass over a node. */
import type * as t from '@babel/types';

const HINT = /(?:istanbul|[cv]8|node:coverage)\s+ignore\s+(?:next|if|else)/;
const STARTS_WITH_HINT = new RegExp(`^[\\s*!]*${HINT.source}`);

/** Keeps an added statement out of coverage counts. `@preserve` takes the hint through a TypeScript strip. */
export const UNCOUNTED = '/* istanbul ignore next -- @preserve */';

export const mayHaveCoverageHint = (code: string): boolean => HINT.test(code);

/** A hint is about the node that follows it, so nothing may come between them. */
export function startOf(node: t.Node): number {
  return (node.leadingComments?.find(({ value }) => STARTS_WITH_HINT.test(value)) ?? node).start!;
}
