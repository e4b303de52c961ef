/** The Babel plugin. */
import type { BabelFile, ConfigAPI, PluginObj } from '@babel/core';
import type * as t from '@babel/types';
import type { SourceMapInput } from '@jridgewell/trace-mapping';
import { callsIn } from './calls.js';
import { mayNeedEdits, planEdits } from './edits.js';
import { type Options, readOptions } from './options.js';
import { positionsIn } from './position.js';
import { rewrite } from './rewrite.js';

type Api = ConfigAPI & { types: typeof t };
type File = BabelFile & {
  inputMap?: { toObject(): SourceMapInput } | null;
  buildCodeFrameError(node: t.Node, message: string): Error;
};

/**
 * Records the names of tables and hooks for the each-hooks runtime.
 *
 * @example
 * // babel.config.js
 * module.exports = { plugins: ['each-hooks/babel-plugin'] };
 */
export default function eachHooks(babel: object, options?: Options): object {
  const api = babel as Api;
  const { bareHooks } = readOptions(options);
  const hostRunsModules = api.caller((caller) => caller?.supportsStaticESM);

  return {
    name: 'each-hooks',
    visitor: {},
    // Before every visitor, so that no other plugin has yet compiled the parameters away.
    pre(babelFile) {
      const file = babelFile as File;
      const { path: program, code } = file;
      if (code && !mayNeedEdits(code)) return;
      const calls = callsIn(program, api.types.VISITOR_KEYS);
      const edits = planEdits({
        program,
        code: code ?? '',
        bareHooks,
        calls,
        positionOf: positionsIn(code ?? '', file.inputMap?.toObject()),
        errorAt: (node, message) => file.buildCodeFrameError(node, message),
      });
      if (edits.size > 0) rewrite(api.types, program, calls, edits, isModule(file, hostRunsModules));
    },
  } satisfies PluginObj;
}

/** Babel parses CommonJS as a module too, and an `import` would break it unless a preset compiles that. */
function isModule({ path: { node, scope }, opts }: File, hostRunsModules: boolean | undefined): boolean {
  if (node.sourceType !== 'module') return false;
  if (node.body.some(({ type }) => /^(?:Import|Export)/.test(type))) return true;
  const filename = opts.filename ?? '';
  if (/\.c[jt]s$/.test(filename) || scope.hasGlobal('module') || scope.hasGlobal('exports')) return false;
  return hostRunsModules ?? /\.m[jt]s$/.test(filename);
}
