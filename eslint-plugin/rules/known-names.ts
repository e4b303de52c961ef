import type { Rule } from 'eslint';
import { misspelt } from '../../shared/util/spelling.js';
import { onFile } from '../file/read.js';
import { isInHelper } from '../file/scope.js';
import { mayBeFixture, mayBeSupplied } from '../file/suppliers.js';
import { originalOf } from '../file/tree.js';
import { canRenameTo, rename } from '../fixes/rename.js';

export const knownNames: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: "Disallow a hook's name that is near a row name but is none", recommended: true },
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        properties: { provided: { type: 'array', items: { type: 'string' } } },
        additionalProperties: false,
      },
    ],
    messages: {
      unknown: '"{{name}}" is no row name. Did you mean "{{meant}}"?',
      rename: 'Change "{{name}}" to "{{meant}}".',
    },
  },

  create: (context) =>
    onFile(context, ({ askers, tables, code }) => {
      const [{ provided = [] } = {}] = context.options as [{ provided?: string[] }?];
      // Two hooks can share one function.
      const reported = new Set<unknown>();
      for (const asker of askers) {
        const possible = tables.possiblyOf(asker);
        const isKnown = (name: string): boolean =>
          name === 'testInfo' || provided.includes(name) || possible.some(({ names }) => names.has(name));
        const unknown = asker.asks.filter(({ name, isSupplied }) => !isSupplied && !isKnown(name));
        if (unknown.length === 0) continue;
        if (isInHelper(asker.place) || !possible.every(({ showsAllNames }) => showsAllNames)) continue;
        const candidates = new Set(tables.surelyOf(asker).flatMap(({ names }) => [...names]));
        for (const { name } of asker.asks) candidates.delete(name);

        for (const ask of unknown) {
          const meant = misspelt(ask.name, candidates);
          if (!meant || reported.has(ask.node)) continue;
          if (mayBeFixture(ask, code) || mayBeSupplied(ask, asker.place, code)) continue;
          reported.add(ask.node);
          const data = { name: ask.name, meant };
          const fix: Rule.ReportFixer = (fixer) => rename(fixer, context.sourceCode, asker.fn, ask, meant);
          const suggest = canRenameTo(meant) ? [{ messageId: 'rename', data, fix }] : [];
          context.report({ node: originalOf(ask.node), messageId: 'unknown', data, suggest });
        }
      }
    }),
};
