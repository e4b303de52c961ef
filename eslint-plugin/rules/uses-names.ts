import type { Rule } from 'eslint';
import { onFile } from '../file/read.js';
import { originalOf } from '../file/tree.js';

export const usesNames: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: "Count a callback's parameter as used when a hook asks for it", recommended: true },
    schema: [],
  },

  create: (context) =>
    onFile(context, (file) => {
      for (const asker of file.askers) {
        const others = file.tables.possiblyOf(asker).filter(({ body }) => body !== asker.fn);
        const asked = asker.asks.filter((ask) => others.some(({ names }) => names.has(ask.name)));
        if (!asker.isMarked && asked.every(({ isSupplied }) => isSupplied)) continue;
        for (const { name, node } of others.flatMap(({ variables }) => variables)) {
          const isAsked = asker.hasRest || asked.some((ask) => ask.name === name);
          // A counted loop that assigns to an outer variable has no node for it, and uses it itself.
          if (isAsked && node.start !== undefined)
            context.sourceCode.markVariableAsUsed(node.name, originalOf(node));
        }
      }
    }),
};
