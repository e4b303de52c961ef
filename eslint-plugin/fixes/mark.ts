/** Puts `withArgs` around a hook's function, and imports it where the file has not. */
import type * as t from '@babel/types';
import type { Rule, Scope as EslintScope, SourceCode } from 'eslint';
import type { Scope } from '../../analysis/bindings.js';
import { freeName, PACKAGE } from '../../analysis/prelude.js';
import { isTypeOnly } from '../../analysis/calls.js';
import type { Code } from '../file/code.js';
import { originalOf } from '../file/tree.js';

const ABOUT_NEXT_LINE = /@ts-(?:expect-error|ignore)|next-line|prettier-ignore/;

export function mark(
  fixer: Rule.RuleFixer,
  source: SourceCode,
  fn: t.Node,
  scope: Scope,
  code: Code,
): Rule.Fix[] {
  const names = new Set<string>();
  for (
    let outer = source.getScope(originalOf(fn).parent!) as EslintScope.Scope | null;
    outer;
    outer = outer.upper
  ) {
    for (const name of outer.set.keys()) names.add(name);
  }
  const [known] = [...names].flatMap((name) => {
    const meaning = code.meanings.of({ type: 'Identifier', name }, scope);
    if (meaning.module !== PACKAGE) return [];
    return meaning.name === undefined ? `${name}.withArgs` : meaning.name === 'withArgs' ? name : [];
  });
  const callee = known ?? freeName(names, 'withArgs');
  return [
    ...(known ? [] : [addImport(fixer, source, callee === 'withArgs' ? callee : `withArgs as ${callee}`)]),
    fixer.insertTextBefore(originalOf(fn), `${callee}(`),
    fixer.insertTextAfter(originalOf(fn), ')'),
  ];
}

function addImport(fixer: Rule.RuleFixer, source: SourceCode, specifier: string): Rule.Fix {
  const statements = source.ast.body.filter(
    (statement) => !('directive' in statement && statement.directive),
  );
  const imports = statements.filter((statement) => statement.type === 'ImportDeclaration');
  const ours = imports
    .find((node) => node.source.value === PACKAGE && !isTypeOnly(node as unknown as t.Node))
    ?.specifiers.at(-1);
  if (ours?.type === 'ImportSpecifier') return fixer.insertTextAfter(ours, `, ${specifier}`);

  const quote = source.ast.tokens.find(({ type }) => type === 'String')?.value[0] ?? "'";
  const lineBreak = source.text.includes('\r\n') ? '\r\n' : '\n';
  const line = `import { ${specifier} } from ${quote}${PACKAGE}${quote};${lineBreak}`;
  // It goes below the file's opening comments, where a runner reads its settings, but above one for the next line.
  const first = statements[0]!;
  const comment = source.getCommentsBefore(first).at(-1);
  const [start] = (comment && ABOUT_NEXT_LINE.test(comment.value) ? comment : first).range!;
  return fixer.insertTextBeforeRange([start, start], line);
}
