/** What an expression can stand for, and what its members and its calls then stand for. */
import type { Call, FunctionNode } from './syntax.js';

export type Method = 'each' | 'for';

export type Meaning =
  | { is: 'module'; source: string }
  /** An export that its name says nothing about. */
  | { is: 'export' }
  /** `it`, `describe` and their kin, behind any modifiers. */
  | { is: 'test' }
  /** `it.each`, not yet called. */
  | { is: 'method'; method: Method }
  /** `it.each(rows)`, with the calls that it may have come from. */
  | { is: 'table'; origins: Origin[] }
  | { is: 'hook'; kind: string }
  | { is: 'withArgs' }
  | { is: 'function'; node: FunctionNode };

export interface Origin {
  call: Call;
  method: Method;
}

export const PACKAGE = 'each-hooks';
export const TEST: Meaning = { is: 'test' };

const TESTS = new Set(['it', 'test', 'describe', 'suite', 'fit', 'xit', 'xtest', 'fdescribe', 'xdescribe']);
const HOOKS = new Set(['beforeEach', 'afterEach', 'beforeAll', 'afterAll', 'aroundEach', 'aroundAll']);
const GLOBAL_OBJECTS = new Set(['globalThis', 'global', 'window']);

/**
 * Imports cannot be followed, so `dbTest` and `itWithServer` go by their names. A wrong guess is harmless:
 * the runtime records nothing for a call that registers nothing.
 */
export function isNamedLikeTest(name: string): boolean {
  return TESTS.has(name) || /^(?:it|test|describe|suite)[A-Z]|(?:It|Test|Describe|Suite)$/.test(name);
}

/** Whether calling a member of this name can need an edit, whatever its object stands for. */
export function isNotableMember(name: string | undefined): boolean {
  return name !== undefined && (name === 'withArgs' || HOOKS.has(name));
}

export function meaningOfGlobal(name: string): Meaning | undefined {
  if (TESTS.has(name)) return TEST;
  if (HOOKS.has(name)) return { is: 'hook', kind: name };
  return GLOBAL_OBJECTS.has(name) ? { is: 'module', source: name } : undefined;
}

export function meaningOfMember(object: Meaning | undefined, name: string | undefined): Meaning | undefined {
  if (name === undefined) return undefined;
  switch (object?.is) {
    case 'module':
      if (name === 'default') return object;
      if (object.source === PACKAGE) return name === 'withArgs' ? { is: 'withArgs' } : undefined;
      if (name === 'extend' || isNamedLikeTest(name)) return TEST;
      return HOOKS.has(name) ? { is: 'hook', kind: name } : { is: 'export' };
    case 'export':
      return name === 'extend' ? TEST : undefined;
    case 'test':
      if (name === 'each' || name === 'for') return { is: 'method', method: name };
      return HOOKS.has(name) ? { is: 'hook', kind: `test.${name}` } : TEST;
    default:
      return undefined;
  }
}

export function meaningOfResult(callee: Meaning | undefined, call: Call): Meaning | undefined {
  if (callee?.is === 'method') return { is: 'table', origins: [{ call, method: callee.method }] };
  return callee?.is === 'test' ? TEST : undefined;
}

/** For `ok ? a : b` and `a || b`. Names are recorded only when there is one function that they can be of. */
export function meaningOfEither(a: Meaning | undefined, b: Meaning | undefined): Meaning | undefined {
  if (a?.is === 'test' || b?.is === 'test') return TEST;
  if (a?.is === 'table' && b?.is === 'table') {
    const added = b.origins.filter(({ call }) => !a.origins.some((origin) => origin.call === call));
    return { is: 'table', origins: [...a.origins, ...added] };
  }
  if (a?.is === 'method' && b?.is === 'method') return a.method === b.method ? a : undefined;
  return a?.is === 'table' ? a : b?.is === 'table' ? b : undefined;
}
