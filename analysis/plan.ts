/** The one step from a syntax tree to its edits, for every JavaScript host. */
import type * as t from '@babel/types';
import { isTooDeep } from './children.js';
import { describeFile } from './description.js';
import { planEdits, type Source } from './edits.js';
import type { Description, ModuleFormat, Plan } from './model.js';
import type { Settings } from './options.js';
import { type Point, positionsIn } from './position.js';

export interface Request {
  code: string;
  filename: string;
  settings: Settings;
  /** How the file will be run. `undefined` leaves it as it is. */
  formatOf(file: Description): ModuleFormat | undefined;
  cwd?: string;
  /** Names that the edits must not use, beside the file's own. */
  takenNames?: Iterable<string>;
  /** For code that a compiler wrote. */
  originalOf?: (point: Point) => Point | undefined;
  errorAt?: Source['errorAt'];
}

/** `undefined` leaves the file as it is. */
export function planFile(program: t.Program, request: Request): Plan | undefined {
  const { code, filename, cwd, settings, takenNames = [], errorAt = errorsIn(code, filename) } = request;
  try {
    const description = describeFile(program, { loops: settings.loops, filename, cwd });
    const format = request.formatOf(description);
    return (
      format &&
      planEdits(description, {
        code,
        bareHooks: settings.bareHooks,
        format,
        takenNames: new Set([...description.takenNames, ...takenNames]),
        positionOf: positionsIn(code, request.originalOf),
        errorAt,
      })
    );
  } catch (error) {
    if (isTooDeep(error)) return undefined;
    throw error;
  }
}

/** Vite makes a code frame from `pos`. */
export const errorsIn =
  (code: string, filename: string): Source['errorAt'] =>
  (node, message) =>
    Object.assign(new SyntaxError(`${message} (${filename}:${positionsIn(code)(node)})`), {
      pos: node.start,
    });
