/**
 * Decides when the edits are made. Most of what they cost is other plugins visiting the added nodes, so they wait
 * until those are done, wherever that is known to give the same code.
 */
import type { Edit } from '../analysis/model.js';
import type { Slot } from './rewrite.js';

/** Plugins that leave calls and their statements in place: Jest's, and those of Babel's presets for a current Node. */
const KEEPS_CALLS = new RegExp(
  `^(?:${[
    'each-hooks',
    'syntax-.*',
    '.*babel-plugin-jest-hoist.*',
    'transform-(?:typescript|flow-strip-types|react-(?:jsx.*|display-name|pure-annotations))',
    'transform-(?:modules-commonjs|dynamic-import|export-namespace-from|explicit-resource-management)',
    'transform-(?:.*-regex|regexp-modifiers)',
  ].join('|')})$`,
);

const LASTING_PARENTS = new Set(['CallExpression', 'MemberExpression', 'ExpressionStatement']);

/** An edit that mentions a variable has to be seen by the plugins that rename it or compile its import. */
const isSelfContained = (edit: Edit): boolean =>
  edit.type === 'spread' || (edit.type === 'wrap' && edit.extra.every((value) => typeof value === 'string'));

export function canWait(slots: Slot[], plugins: { key: string }[]): boolean {
  return (
    plugins.every(({ key }) => KEEPS_CALLS.test(key)) &&
    slots.every(({ parent, edits }) => LASTING_PARENTS.has(parent.type) && edits.every(isSelfContained))
  );
}
