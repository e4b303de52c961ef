/** The conditions in a table's body that keep some rows from its tests, as in `if (!port) continue;`. */
import type { Rule, SourceCode } from 'eslint';
import type * as estree from 'estree';

const JUMP = /^(?:Continue|Break|Return|Throw)Statement$/;
const CONDITIONAL_MODIFIER = /^(?:skipIf|runIf)$/;

/** The words of every condition that decides whether `test`, a call inside `body`, declares a test that runs. */
export function wordsOfGuards(test: Rule.Node, body: Rule.Node, source: SourceCode): string[] {
  const conditions = conditionsInCallee(test);
  for (let node = test; node !== body && node.parent; node = node.parent) {
    conditions.push(...conditionsFor(node, node.parent));
  }
  return conditions.flatMap((node) => source.getText(node).match(/[$\p{ID_Continue}]+/gu) ?? []);
}

/** For `it.skipIf(!port)(…)` and `(port ? it : it.skip)(…)`. */
function conditionsInCallee(node: estree.Node): estree.Node[] {
  if (node.type === 'ConditionalExpression') return [node.test];
  if (node.type === 'MemberExpression') return conditionsInCallee(node.object);
  if (node.type !== 'CallExpression') return [];
  const name = ((node.callee as estree.MemberExpression).property as estree.Identifier | undefined)?.name;
  return [
    ...(CONDITIONAL_MODIFIER.test(name ?? '') ? node.arguments : []),
    ...conditionsInCallee(node.callee),
  ];
}

function conditionsFor(node: estree.Node, parent: estree.Node): estree.Node[] {
  switch (parent.type) {
    case 'IfStatement':
    case 'ConditionalExpression':
      return [parent.test];
    case 'LogicalExpression':
      return node === parent.right ? [parent.left] : [];
    case 'SwitchStatement':
      return [parent.discriminant];
    case 'BlockStatement':
      return parent.body.slice(0, parent.body.indexOf(node as estree.Statement)).flatMap(conditionsToLeave);
    default:
      return [];
  }
}

/** The conditions under which a statement keeps those after it from running. */
function conditionsToLeave(statement: estree.Node | null | undefined): estree.Node[] {
  if (statement?.type === 'BlockStatement') return statement.body.flatMap(conditionsToLeave);
  if (statement?.type !== 'IfStatement') return [];
  const branches = [statement.consequent, statement.alternate];
  const inner = branches.flatMap(conditionsToLeave);
  return inner.length > 0 || branches.some(endsInJump) ? [statement.test, ...inner] : [];
}

const endsInJump = (statement: estree.Node | null | undefined): boolean =>
  JUMP.test((statement?.type === 'BlockStatement' ? statement.body.at(-1) : statement)?.type ?? '');
