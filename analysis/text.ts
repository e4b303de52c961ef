/** Rewrites the text of a file that has been parsed. It loads no parser. */
import type * as t from '@babel/types';
import MagicString from 'magic-string';
import { startOf } from './hints.js';
import type { Description, ModuleFormat } from './model.js';
import type { Settings } from './options.js';
import { planFile } from './plan.js';
import { PACKAGE, preludeText } from './prelude.js';
import { splice } from './splice.js';

export interface Request {
  code: string;
  filename: string;
  settings: Settings;
  /** A function, for a host that cannot tell before the file is parsed. Its `undefined` leaves the file as it is. */
  format: ModuleFormat | ((file: Description) => ModuleFormat | undefined);
  /** From `specifierFor`. Default: the package's name. */
  specifier?: string;
  /** For a file that is only partly a script, such as a Vue component. */
  script?: Script;
  /** Whether the runtime is loaded on a line of its own. Otherwise no line moves. */
  addsLine?: boolean;
  warn(message: string): void;
}

export interface Script {
  /** The file's text, with all but the script blanked out. */
  code: string;
  /** Such as `ts`. */
  extension: string;
  /** The runtime is loaded before the first statement from this offset on. */
  start: number;
}

/** `null` leaves the file as it is. `map` is JSON. */
export type Result = { code: string; map: string } | null;

/** A name whose extension tells a parser the language. */
export const nameForParser = ({ filename, script }: Request): string =>
  script ? `${filename}.${script.extension}` : filename;

export function rewriteText(program: t.Program, request: Request): Result {
  const { code, filename, settings, format, specifier = PACKAGE, script, addsLine } = request;
  const formatOf = typeof format === 'function' ? format : () => format;
  const plan = planFile(program, { code, filename, settings, formatOf });
  if (!plan) return null;

  const text = new MagicString(code);
  splice(text, plan);
  const first = program.body.find(({ start }) => start! >= (script?.start ?? 0)) ?? program.body[0]!;
  const directive = program.directives.at(-1);
  const separator = directive && code[directive.end! - 1] !== ';' ? ';' : '';
  text.prependRight(startOf(first), `${separator}${preludeText(plan, specifier)}${addsLine ? '\n' : ' '}`);
  // Vite moves imports to the top, and takes a shebang that ends in CRLF for code.
  if (program.interpreter && code[program.interpreter.end!] === '\r') text.update(0, 2, '//');
  return { code: text.toString(), map: text.generateMap({ source: filename, hires: 'boundary' }).toString() };
}
