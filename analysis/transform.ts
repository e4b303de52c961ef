/** Transforms a file's text, for the hosts that have no syntax tree. */
import type * as t from '@babel/types';
import { mayNeedEdits } from './edits.js';
import { parse } from './parse.js';
import { nameForParser, type Request, type Result, rewriteText } from './text.js';

export function transformText(request: Request): Result {
  const { code, filename, settings, format, script } = request;
  if (!mayNeedEdits(code, settings)) return null;
  let program: t.Program;
  try {
    program = parse(
      script?.code ?? code,
      nameForParser(request),
      format === 'commonjs' ? 'script' : 'module',
    );
  } catch (error) {
    // Not thrown: for a real syntax error, the host's own message follows.
    request.warn(`each-hooks: ${filename} could not be parsed, so its hooks get no rows: ${String(error)}`);
    return null;
  }
  return rewriteText(program, request);
}
