import type * as t from '@babel/types';

/** The line counts from 1 and the column from 0, as in Babel. */
export interface Point {
  line: number;
  column: number;
}

/** Gives a node's `line:column` in what the user wrote. `originalOf` is for code that a compiler wrote. */
export function positionsIn(
  code: string,
  originalOf?: (point: Point) => Point | undefined,
): (node: t.Node) => string {
  let lineStarts: number[] | undefined;
  return ({ loc, start }) => {
    const point = loc?.start ?? pointAt(start ?? 0, (lineStarts ??= lineStartsIn(code)));
    const original = originalOf?.(point);
    if (original) return `${original.line}:${original.column + 1}`;
    const byteOrderMark = point.line === 1 && code.startsWith('\uFEFF') ? 1 : 0;
    return `${point.line}:${point.column + 1 - byteOrderMark}`;
  };
}

export function lineStartsIn(code: string): number[] {
  return [0, ...Array.from(code.matchAll(/\r\n?|[\n\u2028\u2029]/g), (end) => end.index + end[0].length)];
}

function pointAt(offset: number, lineStarts: number[]): Point {
  let [low, high] = [0, lineStarts.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (lineStarts[middle]! <= offset) low = middle;
    else high = middle;
  }
  return { line: low + 1, column: offset - lineStarts[low]! };
}
