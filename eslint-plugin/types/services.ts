/** The types that typescript-eslint's parser offers. Nothing here loads TypeScript, so it may be absent. */
import type * as t from '@babel/types';
import type { SourceCode } from 'eslint';
import type * as ts from 'typescript';
import { originalOf } from '../file/tree.js';

export interface Types {
  checker: ts.TypeChecker;
  /** The type of an expression, of a variable or of an annotation. */
  of(node: t.Node): ts.Type;
}

interface ParserServices {
  program?: ts.Program | null;
  esTreeNodeToTSNodeMap?: { get(node: unknown): ts.Node | undefined };
}

export function typesIn({ parserServices }: SourceCode): (() => Types) | undefined {
  const { program, esTreeNodeToTSNodeMap: nodes } = (parserServices ?? {}) as ParserServices;
  if (!program || !nodes) return undefined;
  // Making the checker is costly, and most files never need it.
  return () => {
    const checker = program.getTypeChecker();
    return {
      checker,
      of(node) {
        const found = nodes.get(originalOf(node));
        return found ? checker.getTypeAtLocation(found) : checker.getAnyType();
      },
    };
  };
}

export const membersOf = (type: ts.Type): ts.Type[] => (type.isUnion() ? type.types : [type]);

export const isPrimitive = (type: ts.Type, checker: ts.TypeChecker): boolean =>
  checker.getApparentType(type) !== type;

/** TypeScript's `SymbolFlags`. */
const [VARIABLE, CLASS, OPTIONAL] = [3, 1 << 5, 1 << 24];

export const isOptional = ({ flags }: ts.Symbol): boolean => (flags & OPTIONAL) !== 0;

/** A built-in class such as `URL` is declared as an interface and a variable. */
export const isInstance = (type: ts.Type): boolean =>
  ((type.getSymbol()?.flags ?? 0) & (VARIABLE | CLASS)) !== 0;

/** TypeScript's `TypeFlags.Any`, which the type of an unresolved name has too. */
const ANY = 1;

export const isAny = ({ flags }: ts.Type): boolean => (flags & ANY) !== 0;
