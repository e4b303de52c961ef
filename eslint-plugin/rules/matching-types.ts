import type * as t from '@babel/types';
import type { Rule, SourceCode } from 'eslint';
import type * as ts from 'typescript';
import { withoutUnderscores } from '../../shared/util/spelling.js';
import type { Ask, Asker } from '../file/askers.js';
import { wordsOfGuards } from '../file/guards.js';
import { type LintedFile, onFile } from '../file/read.js';
import { reachOf } from '../file/scope.js';
import { mayBeFixture } from '../file/suppliers.js';
import type { Table } from '../file/tables.js';
import { holds, originalOf } from '../file/tree.js';
import { type Cell, Columns } from '../types/columns.js';
import { fits } from '../types/fits.js';
import { membersOf, type Types, typesIn } from '../types/services.js';

export const matchingTypes: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: "Require a hook's annotation to accept its column's type", recommended: true },
    schema: [],
    messages: {
      mismatch:
        '"{{name}}" is annotated as `{{annotated}}`, but the table on line {{line}} gives it `{{column}}`.',
    },
  },

  create(context) {
    const loadTypes = typesIn(context.sourceCode);
    if (!loadTypes) return {};
    return onFile(context, (file) => {
      if (file.askers.length === 0) return;
      const types = loadTypes();
      const columns = new Columns(file.code, types);
      for (const asker of file.askers) {
        for (const ask of asker.asks) {
          const annotated = annotatedType(ask, asker, types);
          if (!annotated || (!asker.isMarked && ask.isSupplied)) continue;
          const supplying = file.tables
            .surelyOf(asker)
            .map((table) => ({ table, cells: columns.cellsOf(table, ask) }))
            .filter(({ table, cells }) => cells.length > 0 || table.names.has(ask.name));
          const all = supplying.map(({ table }) => table);
          const accepts = (cell: Cell): boolean => fits(cell, annotated, types.checker, ask.isOptional);
          const wrong = supplying.find(
            ({ table, cells }) =>
              !cells.every(accepts) &&
              !guardsOf(table, asker, file, context.sourceCode)?.every((words) =>
                mayPass(cells, words, ask, table).some(accepts),
              ) &&
              !isShadowed(table, all, asker, file),
          );
          if (!wrong || (!asker.isMarked && mayBeFixture(ask, file.code))) continue;
          context.report({
            node: originalOf(ask.node),
            messageId: 'mismatch',
            data: {
              name: ask.name,
              annotated: types.checker.typeToString(annotated),
              column: describe(wrong.cells, annotated, types.checker),
              line: String(originalOf(wrong.table.place.node).loc!.start.line),
            },
          });
        }
      }
    });
  },
};

function annotatedType(
  { parameter, property, spelling }: Ask,
  { rowType }: Asker,
  { checker, of }: Types,
): ts.Type | undefined {
  const annotation =
    ((parameter as t.Identifier).typeAnnotation as t.TSTypeAnnotation | undefined)?.typeAnnotation ??
    (property && rowType);
  if (!annotation) return undefined;
  const whole = of(annotation);
  const member = property && checker.getNonNullableType(whole).getProperty(spelling);
  const type = property ? member && checker.getTypeOfSymbol(member) : whole;
  return type?.isTypeParameter() ? checker.getBaseConstraintOfType(type) : type;
}

/** For each test that the table shares with the asker, the words of its guards. `undefined` if none is seen. */
function guardsOf(
  table: Table,
  asker: Asker,
  { code }: LintedFile,
  source: SourceCode,
): string[][] | undefined {
  const reach = reachOf(asker);
  const tests = code.contents.calls.filter(
    (call) =>
      holds(table.body, call.node) && (!reach || holds(reach, call.node)) && code.mayDeclareTest(call),
  );
  if (tests.length === 0) return undefined;
  return tests.map(({ node }) =>
    wordsOfGuards(originalOf(node), originalOf(table.body), source).map(withoutUnderscores),
  );
}

/**
 * The cells of which a guard with these words may let just one through. A guard on the name itself can single out a
 * member of its type, and a guard on another part of the row can single out a row.
 */
function mayPass(cells: Cell[], words: string[], { name }: Ask, { names }: Table): Cell[] {
  if (words.includes(name)) return cells.map((cell) => ({ ...cell, isOneOf: true }));
  return words.some((word) => names.has(word)) ? cells : [];
}

/** Whether every test that it shares with the asker has that name from a table further in. */
function isShadowed(outer: Table, supplying: Table[], asker: Asker, { code }: LintedFile): boolean {
  const inner = supplying.filter((table) => table !== outer && holds(outer.body, table.place.node));
  if (inner.length === 0) return false;
  const reach = reachOf(asker);
  return code.contents.calls
    .filter(
      (call) => code.isTest(call) && holds(outer.body, call.node) && (!reach || holds(reach, call.node)),
    )
    .every(({ node }) => inner.some(({ place }) => holds(place.node, node)));
}

const MOST_SHOWN = 6;

/** As TypeScript would show it, `string`, unless the annotation is about single values too. */
function describe(cells: Cell[], annotated: ts.Type, checker: ts.TypeChecker): string {
  const showsValues = membersOf(annotated).some((type) => type.isLiteral());
  const texts = cells.map(({ type, isWritten }) =>
    checker.typeToString(isWritten && !showsValues ? checker.getBaseTypeOfLiteralType(type) : type),
  );
  const distinct = [...new Set(texts)];
  return [...distinct.slice(0, MOST_SHOWN), ...(distinct.length > MOST_SHOWN ? ['…'] : [])].join(' | ');
}
