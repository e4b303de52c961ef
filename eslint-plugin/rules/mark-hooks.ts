import type { Rule } from 'eslint';
import type { Asker } from '../file/askers.js';
import { type LintedFile, onFile } from '../file/read.js';
import { isInHelper } from '../file/scope.js';
import { mayBeFixture } from '../file/suppliers.js';
import type { Table } from '../file/tables.js';
import { originalOf } from '../file/tree.js';
import { mark } from '../fixes/mark.js';

export const markHooks: Rule.RuleModule = {
  meta: {
    type: 'suggestion',
    docs: { description: 'Require withArgs around a row hook in TypeScript', recommended: true },
    fixable: 'code',
    hasSuggestions: true,
    schema: [],
    messages: {
      bare: 'This hook takes the row name "{{name}}". Mark it with withArgs, so that it fits the runner\'s types.',
      mark: 'Mark it with withArgs.',
    },
  },

  create(context) {
    if (!/\.[cm]?tsx?$/.test(context.filename)) return {};
    return onFile(context, (file) => {
      for (const asker of file.askers) {
        const { hook, place, kind, isMarked } = asker;
        if (!hook || kind !== 'hook' || isMarked) continue;
        const certain = rowNameOf(asker, file.tables.surelyOf(asker), file);
        const possible = isInHelper(place)
          ? file.tables.possiblyOf(asker).filter(({ isCertain }) => isCertain)
          : [];
        const name = certain ?? rowNameOf(asker, possible, file);
        if (name === undefined) continue;

        const fix: Rule.ReportFixer = (fixer) =>
          mark(fixer, context.sourceCode, hook.callback.inner, place.scope, file.code);
        context.report({
          node: originalOf(hook.call.callee),
          messageId: 'bare',
          data: { name },
          ...(certain ? { fix } : { suggest: [{ messageId: 'mark', fix }] }),
        });
      }
    });
  },
};

/** The first name that makes it a row hook. */
function rowNameOf({ asks }: Asker, tables: Table[], { code }: LintedFile): string | undefined {
  return asks.find(
    (ask) => !ask.isSupplied && tables.some(({ names }) => names.has(ask.name)) && !mayBeFixture(ask, code),
  )?.name;
}
