/** The Vite plugin: the Babel plugin's analysis, without loading the rest of Babel. */
import { parse, type ParserPlugin } from '@babel/parser';
import traverse, { type NodePath } from '@babel/traverse';
import { type File, type Program, VISITOR_KEYS } from '@babel/types';
import { callsIn } from './calls.js';
import { mayNeedEdits, planEdits } from './edits.js';
import { PACKAGE } from './meaning.js';
import { type Options, readOptions } from './options.js';
import { positionsIn } from './position.js';
import { RUNTIME } from './prelude.js';
import { splice } from './splice.js';

/** The part of Vite's `Plugin` that is used, so that these types fit every version of Vite. */
interface VitePlugin {
  name: string;
  apply: 'serve';
  enforce: 'pre';
  config(): { optimizeDeps: { exclude: string[] } };
  transform(
    this: { warn(message: string): void },
    code: string,
    id: string,
  ): { code: string; map: string } | null;
}

/**
 * Records the names of tables and hooks for the each-hooks runtime.
 *
 * @example
 * // vitest.config.js
 * export default defineConfig({ plugins: [eachHooks()] });
 */
export default function eachHooks(options?: Options): VitePlugin {
  const { bareHooks } = readOptions(options);
  return {
    name: 'each-hooks',
    // A production build of a file with in-source tests must not import the runtime.
    apply: 'serve',
    // Before the TypeScript strip, which drops the `?` of an optional parameter.
    enforce: 'pre',
    // Vite's scan cannot see the import that is added here, and finding it later would reload a running test.
    config: () => ({ optimizeDeps: { exclude: [PACKAGE, RUNTIME] } }),
    transform(code, id) {
      const file = id.replace(/\?.*/s, '');
      if (!isCandidate(file, code)) return null;
      let program: NodePath<Program>;
      try {
        program = programOf(parseFile(file, code));
      } catch (error) {
        // Not thrown: for a real syntax error, Vite's own message follows.
        this.warn(`each-hooks: ${file} could not be parsed, so its hooks get no rows: ${String(error)}`);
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
    },
  };
}

function isCandidate(file: string, code: string): boolean {
  if (!/\.[cm]?[jt]sx?$/.test(file)) return false;
  return file.includes('/node_modules/') ? /['"]each-hooks['"]/.test(code) : mayNeedEdits(code);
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
