/** The statements that load the runtime. */
import type * as ts from 'typescript';
import type { Plan } from '../analysis/model.js';
import { FORMAT } from '../analysis/prelude.js';
import { afterDirectives, constant } from './nodes.js';

/**
 * Whether TypeScript leaves this file's imports as they are. Where it does not, an added `import` is of no use:
 * TypeScript rewrites only the references that it has checked, and skips a file that had no import.
 */
export function emitsModule(
  { ModuleKind, ScriptTarget }: typeof ts,
  { module, target = ScriptTarget.ES5 }: ts.CompilerOptions,
  file: ts.SourceFile,
): boolean {
  if (module === undefined) return target >= ScriptTarget.ES2015;
  const followsNode = module >= ModuleKind.Node16 && module <= ModuleKind.NodeNext;
  if (followsNode) return file.impliedNodeFormat === ModuleKind.ESNext;
  return module >= ModuleKind.ES2015 && !/\.c[jt]s$/.test(file.fileName);
}

export function withPrelude(
  typescript: typeof ts,
  file: ts.SourceFile,
  { helpers, locals, asks, format }: Plan,
  specifier: string,
): ts.SourceFile {
  const { factory: f } = typescript;
  const isModule = format === 'module';
  const source = f.createStringLiteral(specifier);
  const forFile = isModule
    ? f.createIdentifier(locals.forFile)
    : f.createPropertyAccessExpression(
        f.createCallExpression(f.createIdentifier('require'), undefined, [source]),
        'forFile',
      );
  const args = [f.createNumericLiteral(FORMAT), ...(asks === undefined ? [] : [f.createStringLiteral(asks)])];
  const pattern = f.createObjectBindingPattern(
    helpers.map(([method, name]) => f.createBindingElement(undefined, method, name)),
  );
  const prelude = [constant(typescript, pattern, f.createCallExpression(forFile, undefined, args))];
  if (isModule) {
    const names = f.createNamedImports([
      f.createImportSpecifier(false, f.createIdentifier('forFile'), f.createIdentifier(locals.forFile)),
    ]);
    prelude.unshift(
      f.createImportDeclaration(undefined, f.createImportClause(false, undefined, names), source),
    );
  }
  return f.updateSourceFile(file, afterDirectives(typescript, file.statements, prelude));
}
