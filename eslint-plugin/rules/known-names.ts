import type { Rule, SourceCode } from 'eslint';
import { misspelt, quoted, withoutUnderscores } from '../../shared/util/spelling.js';
import type { Ask, Asker } from '../file/askers.js';
import { type LintedFile, onFile } from '../file/read.js';
import { isInHelper, reachOf } from '../file/scope.js';
import { helpersFor, isProvidedInFile, mayBeFixture, mayBeSupplied } from '../file/suppliers.js';
import { holds, originalOf } from '../file/tree.js';
import { canRenameTo, rename } from '../fixes/rename.js';

export const knownNames: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow a name that neither a row nor a provider supplies', recommended: true },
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
      misspelt: '"{{name}}" is no row name and is not provided. Did you mean "{{meant}}"?',
      absent: '"{{name}}" is no row name and is not in the setting "provided". {{rows}}',
      rename: 'Change "{{name}}" to "{{meant}}".',
    },
  },

  create: (context) =>
    onFile(context, (file) => {
      const { askers, code, settings } = file;
      const [{ provided: excused = [] } = {}] = context.options as [{ provided?: string[] }?];
      const provided = [...(settings.provided ?? []), ...excused].map(withoutUnderscores);
      // Two hooks can share one function.
      const reported = new Set<unknown>();
      for (const asker of askers) {
        const possible = file.tables.possiblyOf(asker);
        const isKnown = (name: string): boolean =>
          name === 'testInfo' || provided.includes(name) || possible.some(({ names }) => names.has(name));
        const unknown = asker.asks.filter(({ name, isSupplied }) => !isSupplied && !isKnown(name));
        if (unknown.length === 0) continue;
        if (isInHelper(asker.place) || !possible.every(({ showsAllNames }) => showsAllNames)) continue;
        const knowsAllNames = settings.provided !== undefined && showsItsTables(asker, file);
        const rowNames = new Set(file.tables.surelyOf(asker).flatMap(({ names }) => [...names]));
        const candidates = new Set([...rowNames, ...(knowsAllNames ? provided : [])]);
        for (const { name } of asker.asks) candidates.delete(name);

        for (const ask of unknown) {
          const meant = misspelt(ask.name, candidates);
          const isAbsent = knowsAllNames
            ? !isProvidedInFile(ask, asker.place, code) && (meant || !isDone(ask, asker, context.sourceCode))
            : meant && !mayBeSupplied(ask, asker.place, code);
          if (!isAbsent || reported.has(ask.node) || mayBeFixture(ask, code)) continue;
          reported.add(ask.node);
          const node = originalOf(ask.node);
          if (!meant) {
            const rows =
              rowNames.size > 0 ? `The row names are ${quoted(rowNames)}.` : 'There is no row here.';
            context.report({ node, messageId: 'absent', data: { name: ask.name, rows } });
            continue;
          }
          const data = { name: ask.name, meant };
          const fix: Rule.ReportFixer = (fixer) => rename(fixer, context.sourceCode, asker.fn, ask, meant);
          const suggest = canRenameTo(meant) ? [{ messageId: 'rename', data, fix }] : [];
          context.report({ node, messageId: rowNames.has(meant) ? 'unknown' : 'misspelt', data, suggest });
        }
      }
    }),
};

/** False where its rows may come from another file, as in a setup file, and for a bare hook that has no table. */
function showsItsTables(asker: Asker, { tables, code }: LintedFile): boolean {
  const { kind, place, isMarked } = asker;
  if (kind === 'unknown' || helpersFor(place, code).some(({ node }) => holds(node, place.node))) return false;
  if (kind === 'test' || tables.surelyOf(asker).length > 0) return true;
  const reach = reachOf(asker);

  return (
    isMarked && code.contents.calls.some((call) => code.isTest(call) && (!reach || holds(reach, call.node)))
  );
}

/** A bare hook that calls its parameter has given `done` a name of its own. */
function isDone({ spelling, property }: Ask, { isMarked, fn }: Asker, source: SourceCode): boolean {
  if (isMarked || property) return false;
  const { references } = source.scopeManager.acquire(originalOf(fn), true)!.set.get(spelling)!;
  return references.some(({ identifier }) => {
    const { parent } = identifier as Rule.Node;
    return parent?.type === 'CallExpression' && parent.callee === identifier;
  });
}
