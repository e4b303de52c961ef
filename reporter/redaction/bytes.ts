/** Finds a secret that is printed as a list of bytes, as a Buffer is in JSON, in a diff and by `inspect`. */
import type { Range } from '../capture/in-text.js';

const RUN = 4;
/** Between the numbers may stand a diff's signs, and the keys that JSON gives to a typed array. */
const KEY = /\\?"\d+\\?": ?/g;
const DECIMAL_LIST = /(?<![\w."])\d{1,3}(?:,[\s+-]{0,200}(?:\\?"\d+\\?": ?)?\d{1,3}(?![\w.])){3,9999}/g;
const HEX_LIST = /\b[\da-f]{2}(?: [\da-f]{2}\b){3,9999}/g;

export class ByteLists {
  private runs: Set<number> | undefined;

  /** `secrets` is called on first need, which most runs never have. */
  constructor(private readonly secrets: () => Iterable<Buffer>) {}

  /** Whole lists, since a diff may put other numbers between those of the secret. */
  find(text: string): Range[] {
    const ranges: Range[] = [];
    if (!/\d,[\s+-]*[\d"\\]| [\da-f]{2} [\da-f]{2} /.test(text)) return ranges;
    for (const [pattern, base] of [
      [DECIMAL_LIST, 10],
      [HEX_LIST, 16],
    ] as const) {
      for (const { index, 0: list } of text.matchAll(pattern)) {
        const numbers = list.replace(KEY, '').match(/\w+/g)!;
        const known = (this.runs ??= new Set([...this.secrets()].flatMap(runsOf)));
        const bytes = Buffer.from(numbers.map((number) => parseInt(number, base)));
        if (runsOf(bytes).some((run) => known.has(run))) ranges.push([index, index + list.length]);
      }
    }
    return ranges;
  }
}

const runsOf = (bytes: Buffer): number[] =>
  Array.from({ length: Math.max(0, bytes.length - RUN + 1) }, (_, at) => bytes.readInt32LE(at));
