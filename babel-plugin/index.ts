/** The Babel plugin. */
import type { BabelFile, ConfigAPI, PluginObj, PluginPass } from '@babel/core';
import type * as t from '@babel/types';
import { mayNeedEdits } from '../analysis/edits.js';
import { type Options, readOptions } from '../analysis/options.js';
import { planFile } from '../analysis/plan.js';
import { specifierFor } from '../analysis/specifier.js';
import { hostOf } from './host.js';
import { type InputMap, originalsIn } from './input-map.js';
import { addPrelude } from './prelude.js';
import { refreshPaths } from './references.js';
import { movedBy, rewrite, slotsOf, type Types } from './rewrite.js';
import { canWait, keepsCalls, type Plugin } from './timing.js';

type Api = ConfigAPI & { types: Types };
type File = BabelFile & {
  inputMap?: InputMap | null;
  buildCodeFrameError(node: t.Node, message: string): Error;
};
type Pass = PluginPass & { waitingEdits?: () => void };

/**
 * Records the names of tables and hooks for the each-hooks runtime.
 *
 * @example
 * // babel.config.js
 * module.exports = { plugins: ['each-hooks/babel-plugin'] };
 */
export default function eachHooks(babel: object, options?: Options): object {
  const { types } = babel as Api;
  const settings = readOptions(options);
  const host = hostOf(babel as Api);

  return {
    name: 'each-hooks',
    visitor: {},
    // Before every visitor, so that no other plugin has yet compiled the parameters away.
    pre(babelFile) {
      const file = babelFile as File;
      const { path: program, opts } = file;
      const code = file.code ?? '';
      const filename = opts.filename ?? '';
      if (host.isProductionBuild() || (code && !mayNeedEdits(code, settings))) return;
      const plan = planFile(program.node, {
        code,
        filename,
        cwd: opts.cwd ?? undefined,
        settings,
        formatOf(description) {
          if (!host.isTestCode(description)) return undefined;
          return program.node.sourceType === 'module' ? host.formatOf(description, filename) : 'commonjs';
        },
        originalOf: file.inputMap ? originalsIn(file.inputMap) : undefined,
        errorAt: (node, message) => file.buildCodeFrameError(node, message),
      });
      if (!plan) return;

      // Reserved, or the CommonJS transform could give one of these names to an import of `./loop`.
      if (plan.edits.some(({ type }) => type === 'loop' || type === 'bind')) {
        plan.locals.loop = program.scope.generateUid('loop');
        plan.locals.item = program.scope.generateUid('item');
      }
      const slots = slotsOf(program.node, plan);
      if ((opts.plugins as Plugin[]).every(keepsCalls)) {
        rewrite(
          types,
          slots.filter((slot) => !canWait(slot)),
          plan,
        );
        this.waitingEdits = () => rewrite(types, slots.filter(canWait), plan);
      } else {
        const moved = new Set(plan.edits.flatMap(movedBy));
        refreshPaths(program, moved, rewrite(types, slots, plan));
      }
      addPrelude(types, program, plan, specifierFor(filename, host.isJest ? 'folder' : 'file'));
    },
    post() {
      this.waitingEdits?.();
    },
  } satisfies PluginObj<Pass>;
}
