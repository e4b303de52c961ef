/** Shortens long labels so that different ones stay different. */
import { shorten } from '../format/labels.js';

/** The characters shown before the first one that differs. */
const CONTEXT = 6;

/** Labels with one beginning keep a little of it, and go on where they part. */
export function abridge(labels: Iterable<string>, length: number): (label: string) => string {
  const short = new Map<string, string>();
  const half = Math.floor(length / 2);

  /** Each label is shown as `head`, then its own text from `start` on. */
  function assign(group: readonly string[], head: string, start: number, room: number): void {
    const byPiece = new Map<string, string[]>();
    for (const label of group) {
      const piece = shorten(label.slice(start), room);
      if (!byPiece.get(piece)?.push(label)) byPiece.set(piece, [label]);
    }
    for (const [piece, alike] of byPiece) {
      if (alike.length === 1) {
        short.set(alike[0]!, head + piece);
        continue;
      }
      // Half of the beginning will do, where all labels have the same.
      const kept = head === '' && byPiece.size === 1 ? shorten(piece, half) : piece;
      const next = Math.max(start + kept.length - 1, sharedLength(alike) - CONTEXT);
      const isGap = next > start + kept.length - 1;
      const splitsPair = /[\udc00-\udfff]/.test(alike[0]![next] ?? '');
      assign(alike, head + (isGap ? kept : kept.slice(0, -1)), next - Number(splitsPair), half + CONTEXT);
    }
  }

  assign([...new Set(labels)], '', 0, length);
  return (label) => short.get(label) ?? shorten(label, length);
}

function sharedLength([first = '', ...others]: readonly string[]): number {
  let length = 0;
  while (length < first.length && others.every((other) => other[length] === first[length])) length++;
  return length;
}
