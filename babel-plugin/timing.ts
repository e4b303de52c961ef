/**
 * Decides when the edits are made. Most of what they cost is other plugins visiting the added nodes, so they wait
 * until those are done, wherever that is known to give the same code.
 */
import type { Edit } from '../analysis/model.js';
import type { Slot } from './rewrite.js';

export interface Plugin {
  key: string;
  visitor: object;
  pre?: unknown;
  post?: unknown;
}

/** Jest's own plugin, and those of Babel's presets for a current Node. */
const KEEPS_CALLS = new RegExp(
  `^(?:${[
    'each-hooks',
    '.*babel-plugin-jest-hoist.*',
    'transform-(?:typescript|flow-strip-types|react-(?:jsx.*|display-name|pure-annotations))',
    'transform-(?:modules-commonjs|dynamic-import|export-namespace-from|explicit-resource-management)',
    'transform-(?:.*-regex|regexp-modifiers)',
  ].join('|')})$`,
);

/** Whether a plugin is known to leave every call, member and statement in its place. */
export function keepsCalls({ key, visitor, pre, post }: Plugin): boolean {
  // Babel's own notes on a visitor start with `_`.
  const onlyParses = !pre && !post && Object.keys(visitor).every((name) => name.startsWith('_'));
  return onlyParses || KEEPS_CALLS.test(key);
}

const LASTING_PARENTS = new Set(['CallExpression', 'MemberExpression', 'ExpressionStatement']);

/** An edit that mentions a variable has to be seen by the plugins that rename it or compile its import. */
const isSelfContained = (edit: Edit): boolean =>
  edit.type === 'spread' || (edit.type === 'wrap' && edit.extra.every((value) => typeof value === 'string'));

/** Holds only among plugins that keep calls. */
export function canWait({ parent, key, edits }: Slot): boolean {
  return key !== 'callee' && LASTING_PARENTS.has(parent.type) && edits.every(isSelfContained);
}
