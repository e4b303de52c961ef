/** Decides which rows meet a condition. It sees values as the report shows them, in a test process and in a report. */
import type { Clause, Value } from './condition.js';

/** What a report has in the place of a secret. In JSON, its quotes may stand for a number's lack of them. */
const HIDDEN = /"?\[redacted\]"?/;
/** Nothing shorter is ever cut, so a shorter text ends with its own ellipsis. */
const CUT = /(?<=.{50})…(?: \(\d+ characters\))?$/s;
const NUMBER = /^[+-]?(?:(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?n?|Infinity)$/i;

export const textOf = (shown: unknown): string => (typeof shown === 'string' ? shown : JSON.stringify(shown));

/** A string of digits counts, as versions and sizes are often written so. Otherwise `NaN`. */
const numberOf = (text: string): number => (NUMBER.test(text) ? Number(text.replace(/n$/, '')) : NaN);

/** Whether a report could show `text` as `shown`, by hiding its secrets or by cutting it short. */
export function mayShowAs(text: string, shown: string): boolean {
  if (text === shown) return true;
  const isCut = CUT.test(shown);
  const [first, ...parts] = shown.replace(CUT, '').split(HIDDEN) as [string, ...string[]];
  const last = isCut ? '' : parts.pop();
  if (last === undefined || !text.startsWith(first)) return false;
  let at = first.length;
  for (const part of parts) {
    at = text.indexOf(part, at);
    if (at < 0) return false;
    at += part.length;
  }
  return text.slice(at).endsWith(last);
}

/** The report tells the number 17 from the string "17" by its quotes. */
function isExactly(shown: unknown, { text, isQuoted }: Value): boolean {
  if (typeof shown === 'number') return !isQuoted && shown === numberOf(text);
  if (typeof shown !== 'string') return !isQuoted && textOf(shown) === text;
  return shown === text && (isQuoted || !/^(?:true|false|null|-?[\d.]+|\[.*\]|\{.*\})$/s.test(text));
}

function isRoughly(shown: unknown, { text }: Value): boolean {
  return mayShowAs(textOf(shown), text) || (/^-?\d+n$/.test(textOf(shown)) && shown === `${text}n`);
}

function isInOrder(shown: unknown, { operator, values: [value] }: Clause): boolean {
  const [own, limit] = [textOf(shown), value!.text];
  const [a, b] = Number.isNaN(numberOf(limit)) ? [own, limit] : [numberOf(own), numberOf(limit)];
  if (typeof a === 'string' && typeof shown !== 'string') return false;
  return { '<': a < b, '≤': a <= b, '>': a > b, '≥': a >= b }[operator as '<' | '≤' | '>' | '≥'];
}

/**
 * For each value of one table's column, whether it meets the clause. `undefined` stands for a row without the name.
 * `version=17` finds the string "17" too, unless the column also has the number.
 */
export function meetsClause(column: readonly unknown[], clause: Clause): (boolean | undefined)[] {
  const { operator, values } = clause;
  const present = column.filter((shown) => shown !== undefined);
  const tests = values.map((value) => {
    const equals = present.some((shown) => isExactly(shown, value)) ? isExactly : isRoughly;
    return (shown: unknown) => equals(shown, value);
  });
  return column.map((shown) => {
    if (shown === undefined) return undefined;
    if (operator !== '=' && operator !== '≠') return isInOrder(shown, clause);
    return tests.some((test) => test(shown)) === (operator === '=');
  });
}

/** Follows `user.role` into a row's values. A key may have dots of its own. `undefined` if there is no such name. */
export function valueAt(holder: unknown, name: string): { value: unknown } | undefined {
  if (typeof holder !== 'object' || holder === null) return undefined;
  for (let end = name.length; end > 0; end = name.lastIndexOf('.', end - 1)) {
    const key = name.slice(0, end);
    if (!Object.hasOwn(holder, key) && (!(key in holder) || key in Object.prototype)) continue;
    const value: unknown = Reflect.get(holder, key);
    const found = end === name.length ? { value } : valueAt(value, name.slice(end + 1));
    if (found) return found;
  }
  return undefined;
}
