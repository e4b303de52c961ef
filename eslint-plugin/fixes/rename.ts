/** Changes the name that a hook asks for, without changing what any other name in it refers to. */
import type * as t from '@babel/types';
import type { Rule, Scope, SourceCode } from 'eslint';
import { type FunctionNode, keyName } from '../../analysis/syntax.js';
import type { Ask } from '../file/askers.js';
import { originalOf } from '../file/tree.js';

const RESERVED = new Set(
  (
    'arguments await break case catch class const continue debugger default delete do else enum eval export extends ' +
    'false finally for function if implements import in instanceof interface let new null package private protected ' +
    'public return static super switch this throw true try typeof var void while with yield'
  ).split(' '),
);

export const canRenameTo = (name: string): boolean => /^[\p{ID_Start}$][\p{ID_Continue}$]*$/u.test(name);

export function rename(
  fixer: Rule.RuleFixer,
  source: SourceCode,
  fn: FunctionNode,
  { name, spelling, node, parameter, property }: Ask,
  meant: string,
): Rule.Fix[] {
  const scope = source.scopeManager.acquire(originalOf(fn), true)!;
  const renamesVariable = !property || property.shorthand;
  let written = spelling.slice(0, -name.length) + meant;
  // Leading underscores are no part of a name, so they get around a variable that has it.
  while (renamesVariable && (RESERVED.has(written) || isTaken(written, scope))) written = `_${written}`;

  const member = property && typeMemberOf(parameter, spelling);
  const fixes = member ? [fixer.replaceText(originalOf(member), written)] : [];
  if (!renamesVariable) return [...fixes, fixer.replaceText(originalOf(node), written)];

  const { identifiers, references } = scope.set.get(spelling)!;
  const mentions = [...identifiers, ...references.map(({ identifier }) => identifier)] as Rule.Node[];
  // An identifier's range takes in its annotation, and a parameter with a default is mentioned twice.
  for (const [start, { parent }] of new Map(mentions.map((mention) => [mention.range![0], mention]))) {
    const holder = parent?.type === 'AssignmentPattern' ? parent.parent : parent;
    const isOtherKey =
      holder?.type === 'Property' && holder.shorthand && holder.range![0] === start && start !== node.start;
    fixes.push(
      fixer.replaceTextRange(
        [start, start + spelling.length],
        isOtherKey ? `${spelling}: ${written}` : written,
      ),
    );
  }
  return fixes;
}

function isTaken(name: string, scope: Scope.Scope): boolean {
  return (
    scope.set.has(name) ||
    scope.through.some(({ identifier }) => identifier.name === name) ||
    scope.childScopes.some((child) => isTaken(name, child))
  );
}

/** The key in the type of `({ os }: { os: string })`. */
function typeMemberOf(pattern: t.Node, key: string): t.Node | undefined {
  const type = ((pattern as t.ObjectPattern).typeAnnotation as t.TSTypeAnnotation | undefined)
    ?.typeAnnotation;
  const keys = (type?.type === 'TSTypeLiteral' ? type.members : []).flatMap((member) =>
    'key' in member && !member.computed ? member.key : [],
  );
  return keys.find((candidate) => keyName(candidate, false) === key);
}
