/** What Vitest passes to hooks and tests, and what it reads from them. */
import type { Call } from '../../model/task.js';
import type { Context, Suite, Test } from './internals.js';

/** A test context is a function, and these are not its keys. */
const FUNCTION_KEYS = new Set(['name', 'length', 'prototype']);

function holds(holder: unknown, key: string): holder is Record<string, unknown> {
  if (typeof holder === 'function' && FUNCTION_KEYS.has(key)) return false;
  return Object.hasOwn(Object(holder) as object, key);
}

export const ownValue = (test: Test, name: string): unknown =>
  name === 'suite' ? (test.suite ?? test.file) : test.context;

export function callForTest(self: unknown, leading: unknown[], context: Context): Call {
  return {
    self,
    leading,
    own: (name) => ownValue(context.task, name),
    holderOf: (key) => (holds(context, key) ? context : undefined),
  };
}

/** From 4.1 on, a context of fixtures comes before the suite. */
export function callForSuite(self: unknown, leading: unknown[], suite: Suite, context: unknown): Call {
  const args = context ? [...leading, context, suite] : [...leading, suite];
  return {
    self,
    leading,
    own: (name) => (name === 'suite' ? suite : (context ?? suite)),
    holderOf: (key, position) => [context ?? suite, args[position]].find((holder) => holds(holder, key)),
  };
}

/** Vitest finds the fixtures to set up in a function's text, and refuses any text but an object pattern. */
export function textAskingFor(keys: readonly string[], isAround = false): string {
  const names = keys.filter((key) => /^[\p{ID_Continue}$]+$/u.test(key));
  return `(${isAround ? 'run, ' : ''}{ ${names.join(', ')} }) => {}`;
}
