/** Transforms one file for Vite: the Babel plugin's analysis, without loading the rest of Babel. */
import { parse, type ParserPlugin } from '@babel/parser';
import traverse, { type NodePath } from '@babel/traverse';
import { type File, type Program, VISITOR_KEYS } from '@babel/types';
import { callsIn } from './calls.js';
import { planEdits } from './edits.js';
import { positionsIn } from './position.js';
import { splice } from './splice.js';

export interface Request {
  file: string;
  code: string;
  bareHooks: boolean;
  warn(message: string): void;
}

/** `null` leaves the file as it is. */
export type Result = { code: string; map: string } | null;

export function transformFile({ file, code, bareHooks, warn }: Request): Result {
  let program: NodePath<Program>;
  try {
    program = programOf(parseFile(file, code));
  } catch (error) {
    // Not thrown: for a real syntax error, Vite's own message follows.
    warn(`each-hooks: ${file} could not be parsed, so its hooks get no rows: ${String(error)}`);
    return null;
  }
  const positionOf = positionsIn(code);
  const edits = planEdits({
    program,
    code,
    bareHooks,
    calls: callsIn(program, VISITOR_KEYS),
    positionOf,
    errorAt: (node, message) =>
      Object.assign(new SyntaxError(`${message} (${file}:${positionOf(node)})`), { pos: node.start }),
  });
  if (edits.size === 0) return null;
  const text = splice(code, program, edits);
  return { code: text.toString(), map: text.generateMap({ source: file, hires: 'boundary' }).toString() };
}

function parseFile(file: string, code: string): File {
  const plugins: ParserPlugin[] = ['decorators', 'decoratorAutoAccessors', 'deprecatedImportAssert'];
  if (/\.[cm]?tsx?$/.test(file)) plugins.push('typescript');
  if (!/\.[cm]?ts$/.test(file)) plugins.push('jsx');
  // Judging the code is Vite's job, so whatever can be recovered from is let through.
  return parse(code, {
    sourceType: 'module',
    plugins,
    errorRecovery: true,
    createParenthesizedExpressions: true,
  });
}

function programOf(ast: File): NodePath<Program> {
  let program!: NodePath<Program>;
  traverse(ast, {
    Program(path) {
      program = path;
      path.stop();
    },
  });
  return program;
}
