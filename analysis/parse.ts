/** Parses a file for the hosts that have no Babel tree of their own. */
import { parse as parseWithBabel, type ParserPlugin } from '@babel/parser';
import type * as t from '@babel/types';
import { isTooDeep } from './children.js';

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

/** Tries each source type. It does not throw, because for a real syntax error the host's own message follows. */
export function parseOrWarn(
  code: string,
  filename: string,
  [sourceType, ...others]: ('module' | 'script')[],
  warn: (message: string) => void,
): t.Program | undefined {
  try {
    return parse(code, filename, sourceType);
  } catch (error) {
    if (others.length > 0) return parseOrWarn(code, filename, others, warn);
    if (!isTooDeep(error))
      warn(`each-hooks: ${filename} could not be parsed, so its hooks get no rows: ${String(error)}`);
    return undefined;
  }
}
