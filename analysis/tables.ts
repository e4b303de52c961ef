/** Describes a call such as `it.each(rows)(title, fn)`, whatever `it` is. */
import { callbackIn } from './callbacks.js';
import { chainContinuesAfter, type Place } from './calls.js';
import type { Meanings } from './meaning.js';
import type { Origin, Table } from './model.js';
import { argumentsOf, type Call, onlyArgumentOf, unwrap } from './syntax.js';

const NEVER_FUNCTIONS = new Set([
  'ObjectExpression',
  'ArrayExpression',
  'NumericLiteral',
  'StringLiteral',
  'TemplateLiteral',
]);

export function tableAt(place: Place<Call>, meanings: Meanings): Table | undefined {
  const { origins } = meanings.ofCallee(place);
  if (!origins || chainContinuesAfter(place)) return undefined;
  const [title, ...others] = argumentsOf(place.node);
  // Vitest takes its options before the function or after it.
  const candidates = others
    .slice(0, 2)
    .filter((argument) => !NEVER_FUNCTIONS.has(unwrap(argument).type))
    .map((argument) => callbackIn(argument, place.scope, meanings, onlyArgumentOf));
  const readable = candidates.find(({ fn }) => fn);
  const callbacks = readable ? [readable] : candidates;
  return { call: place.node, origins, title, callbacks };
}

export function headingsOf({ call }: Origin): string[] {
  if (call.type !== 'TaggedTemplateExpression') return [];
  return call.quasi.quasis[0]!.value.raw.split('|').map((heading) => heading.trim());
}
