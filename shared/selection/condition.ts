/** Reads and writes a condition on row values, such as `engine=pg|sqlite, size>=10`. It is never run as code. */
import { EachHooksError } from '../util/errors.js';

export type Operator = '=' | '≠' | '<' | '≤' | '>' | '≥';

export interface Value {
  text: string;
  /** In double quotes, which make it a string. */
  isQuoted: boolean;
}

/** One of the parts of a condition, which all have to hold. */
export interface Clause {
  name: string;
  operator: Operator;
  /** Several only for `=` and `≠`. */
  values: Value[];
}

const SPELLINGS: Record<string, Operator> = { '!=': '≠', '<=': '≤', '>=': '≥' };
const OPERATOR = /[!<>]=|[=<>≠≤≥]/y;
const SEPARATOR = /,|and(?!\S)/y;
const QUOTED = /"(?:[^"\\]|\\.)*"/sy;
/** A finding ends with this when other columns pick the same rows. */
const REMARK = /\(always with .*\)\s*$/sy;
/** Words, up to a sign that has a meaning here. */
const BARE = /(?:(?!!=|\sand(?!\S)|\s\(always with )[^,|"=<>≠≤≥])+/y;
const JSON_PART = /"(?:[^"\\]|\\.)*"|[[\]{}]/gs;

class Parser {
  /** For each clause that was read, where its values begin and end. */
  readonly spans: [start: number, end: number][] = [];
  private at = 0;

  constructor(private readonly source: string) {}

  condition(): Clause[] {
    const clauses = [this.clause()];
    while (this.take(SEPARATOR)) clauses.push(this.clause());
    this.take(REMARK);
    if (this.at === this.source.length) return clauses;
    return this.fail(
      'expected "," or "and" before the next condition',
      'A value that holds one of , | = < > " or the word "and" needs double quotes.',
    );
  }

  private clause(): Clause {
    const name = this.text()?.text ?? this.fail('expected a name');
    const sign =
      this.take(OPERATOR) ??
      this.fail(
        `expected =, !=, <, <=, > or >= after "${name}"`,
        'Put | between the values of one name, and double quotes around a value that holds "," or "and".',
      );
    const operator = SPELLINGS[sign] ?? (sign as Operator);
    const start = this.at;
    const values = [this.value()];
    while (this.take(/\|/y)) {
      if (operator !== '=' && operator !== '≠') this.fail(`${sign} takes one value`, '', this.at - 1);
      values.push(this.value());
    }
    this.spans.push([start, this.at]);
    return { name, operator, values };
  }

  private value(): Value {
    return this.json() ?? this.text() ?? this.fail('expected a value', 'Write "" for an empty text.');
  }

  private text(): Value | undefined {
    const quoted = this.take(QUOTED);
    if (quoted) return { text: unquote(quoted), isQuoted: true };
    if (this.source[this.at] === '"') this.fail('this quote is not closed');
    const bare = this.take(BARE);
    return bare ? { text: bare.trimEnd(), isQuoted: false } : undefined;
  }

  /** An array or an object, whose commas and quotes are its own. */
  private json(): Value | undefined {
    if (this.take(/(?=[[{])/y) === undefined) return undefined;
    const rest = this.source.slice(this.at);
    let depth = 0;
    for (const { 0: part, index } of rest.matchAll(JSON_PART)) {
      depth += Number('[{'.includes(part)) - Number(']}'.includes(part));
      if (depth > 0) continue;
      try {
        const text = JSON.stringify(JSON.parse(rest.slice(0, index + 1)));
        this.at += index + 1;
        return { text, isQuoted: false };
      } catch {
        // A text such as [Function login].
        break;
      }
    }
    return undefined;
  }

  private take(pattern: RegExp): string | undefined {
    while (/\s/.test(this.source.charAt(this.at))) this.at++;
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.source)?.[0];
    this.at += match?.length ?? 0;
    return match;
  }

  private fail(problem: string, advice = '', at = this.at): never {
    const line = this.source.replace(/\p{Cc}/gu, ' ');
    throw new EachHooksError(
      `the condition is malformed at character ${at + 1}: ${problem}.\n\n  ${line}\n  ${' '.repeat(at)}^\n\n` +
        `${advice} A condition looks like: engine=pg|sqlite, size>=10`.trim(),
    );
  }
}

/** JSON's escapes count. Where they do not add up, as in "C:\dir", a backslash only escapes a quote. */
function unquote(quoted: string): string {
  try {
    return JSON.parse(quoted) as string;
  } catch {
    return quoted.slice(1, -1).replaceAll('\\"', '"');
  }
}

/** Throws an error that points at the fault. */
export const parseCondition = (source: string): Clause[] => new Parser(source).condition();

/** The condition with `filler` in the place of the values of some names. A malformed one is left as it is. */
export function conditionWithout(
  source: string,
  isHidden: (name: string) => boolean,
  filler: string,
): string {
  const parser = new Parser(source);
  try {
    return parser.condition().reduceRight((text, { name }, at) => {
      const [start, end] = parser.spans[at]!;
      const values = text.slice(start, end);
      return isHidden(name)
        ? text.slice(0, start) + values.replace(values.trim(), filler) + text.slice(end)
        : text;
    }, source);
  } catch {
    return source;
  }
}

/** Whether a name or a value can be written without quotes, wherever in a condition it stands. */
export function canGoBare(text: string, as: 'name' | 'value'): boolean {
  try {
    const [first, second] = parseCondition(as === 'name' ? `${text} = a, b = c` : `a = ${text} and b = c`);
    const read = as === 'name' ? first!.name : first!.values[0]!.text;
    return read === text && second?.name === 'b';
  } catch {
    return false;
  }
}
