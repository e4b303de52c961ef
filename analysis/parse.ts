/** Parses a file for the hosts that have no Babel tree of their own. */
import { parse as parseWithBabel, type ParserPlugin } from '@babel/parser';
import type * as t from '@babel/types';

const PROPOSALS: ParserPlugin[] = [
  'decoratorAutoAccessors',
  'deferredImportEvaluation',
  'deprecatedImportAssert',
  'explicitResourceManagement',
  'sourcePhaseImports',
];

/** Judging the code is the host's job, so whatever can be recovered from is let through. */
export function parse(code: string, filename: string, sourceType: 'module' | 'script' = 'module'): t.Program {
  const plugins = [...PROPOSALS];
  if (/\.[cm]?tsx?$/.test(filename)) plugins.push('typescript');
  if (!/\.[cm]?ts$/.test(filename)) plugins.push('jsx');
  const parseWith = (decorators: ParserPlugin, text = code): t.Program =>
    parseWithBabel(text, {
      sourceType,
      plugins: [...plugins, decorators],
      errorRecovery: true,
      createParenthesizedExpressions: true,
    }).program;
  // TypeScript takes both kinds of decorator, and neither of Babel's two grammars holds the other.
  try {
    return parseWith('decorators-legacy');
  } catch (error) {
    if (!code.includes('@')) throw error;
  }
  try {
    return parseWith('decorators');
  } catch {
    // A file that mixes them. Without its `export`, a class such as `export @sealed class` fits the older one.
    return parseWith('decorators-legacy', code.replace(/\bexport(?=\s+@)/g, ';     '));
  }
}
