/** Has ESLint's tree copied for the analysis. That costs less than a second parse, and serves any parser. */
import type * as t from '@babel/types';
import type { Rule, SourceCode } from 'eslint';
import { type EstreeNode, fromEstree, ORIGINAL } from '../../analysis/estree.js';

/** ESLint's node, for reports, scopes and types. */
export const originalOf = (node: t.Node): Rule.Node => (Reflect.get(node, ORIGINAL) ?? node) as Rule.Node;

export const holds = (outer: t.Node, inner: t.Node): boolean =>
  outer.start! <= inner.start! && inner.end! <= outer.end!;

const TEST_OR_HOOK = /^(?:[xf]?(?:it|test)|(?:before|after)(?:Each|All)|withArgs|withValues)$/;
const MODIFIER = /^(?:only|skip|concurrent|each|for)$/;

function isPlainlyTestOrHook(callee: EstreeNode): boolean {
  switch (callee.type) {
    case 'Identifier':
      return TEST_OR_HOOK.test(callee.name as string);
    case 'MemberExpression':
      return (
        MODIFIER.test(String((callee.property as EstreeNode).name)) &&
        isPlainlyTestOrHook(callee.object as EstreeNode)
      );
    case 'CallExpression':
    case 'TaggedTemplateExpression':
      return isPlainlyTestOrHook((callee.callee ?? callee.tag) as EstreeNode);
    default:
      return false;
  }
}

function isBodyOfTestOrHook(fn: EstreeNode): boolean {
  const call = fn.parent as EstreeNode;
  return call.type === 'CallExpression' && isPlainlyTestOrHook(call.callee as EstreeNode);
}

/** The outline leaves the bodies of tests and hooks empty. They are most of a file, and declare nothing. */
export const copyTree = ({ ast }: SourceCode, extent: 'outline' | 'whole'): t.Program =>
  fromEstree(ast as unknown as EstreeNode, extent === 'outline' ? isBodyOfTestOrHook : undefined);
