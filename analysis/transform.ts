/** Transforms a file's text, for the hosts that have no syntax tree. */
import { mayNeedEdits } from './edits.js';
import { parseOrWarn } from './parse.js';
import { nameForParser, type Request, type Result, rewriteText } from './text.js';

export function transformText(request: Request): Result {
  const { code, settings, format, script } = request;
  if (!mayNeedEdits(code, settings)) return null;
  const sourceType = format === 'commonjs' ? 'script' : 'module';
  const program = parseOrWarn(script?.code ?? code, nameForParser(request), [sourceType], request.warn);
  return program ? rewriteText(program, request) : null;
}
