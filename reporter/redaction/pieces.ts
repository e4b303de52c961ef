/** Finds any of many secrets in one pass over a text, also where a runner has cut one short. */
import type { Range } from '../capture/in-text.js';
import { MIN_SEARCH_LENGTH } from './forms.js';

/** A long secret is looked for in overlapping pieces, which also finds the excerpts that a diff shows. */
const PIECE_LENGTH = 24;
const PIECE_STEP = 8;
const MIN_CUT_LENGTH = 3;
const ELLIPSIS = /…|\.\.\./g;
/** What a cut leaves of an escape. */
const BROKEN_ESCAPE = /(%[\da-f]?|&#?\w*|\\\w*|[\u0080-\u00ff\ufffd\ud800-\udbff])+$/i;
const HASHES = 2 ** 16;

const hashAt = (text: string, at: number): number =>
  (((text.charCodeAt(at) * 41 + text.charCodeAt(at + 1)) * 41 + text.charCodeAt(at + 2)) * 41 +
    text.charCodeAt(at + 3)) %
  HASHES;

export class Pieces {
  private readonly pieces = new Set<string>();
  /** For the hash of a start, one bit for each length that a piece with that start has. */
  private readonly lengths = new Uint32Array(HASHES);
  private readonly beginnings: string[] = [];

  /** Each secret has at least `MIN_SEARCH_LENGTH` characters. */
  constructor(secrets: Iterable<string>) {
    for (const secret of secrets) {
      this.beginnings.push(secret.slice(0, PIECE_LENGTH));
      for (let start = 0; start + PIECE_LENGTH < secret.length; start += PIECE_STEP) {
        this.add(secret.slice(start, start + PIECE_LENGTH));
      }
      this.add(secret.slice(-PIECE_LENGTH));
    }
    this.beginnings.sort();
  }

  find(text: string): Range[] {
    const ranges: Range[] = [];
    if (this.pieces.size === 0) return ranges;
    for (let start = 0; start + MIN_SEARCH_LENGTH <= text.length; start++) {
      const lengths = this.lengths[hashAt(text, start)]!;
      for (let length = MIN_SEARCH_LENGTH; lengths >> length && start + length <= text.length; length++) {
        const end = start + length;
        if ((lengths >> length) & 1 && this.pieces.has(text.slice(start, end))) ranges.push([start, end]);
      }
    }
    return ranges;
  }

  /** What is left of a secret next to an ellipsis: its beginning, or the odd characters beside a piece. */
  findCut(text: string, pieces: readonly Range[]): Range[] {
    const ranges = findBeginnings(text, (part) => this.begins(part));
    for (const [start, end] of pieces) {
      if (end - start < PIECE_LENGTH) continue;
      const after = /^.{1,7}?(?=…|\.\.\.)/s.exec(text.slice(end, end + 10))?.[0];
      // After a closing quote or a space, the ellipsis belonged to something else.
      const before = /(?<=…|\.\.\.)[^'" ].{0,6}$/s.exec(text.slice(Math.max(0, start - 10), start))?.[0];
      if (after) ranges.push([end, end + after.length]);
      if (before) ranges.push([start - before.length, start]);
    }
    return ranges;
  }

  private add(piece: string): void {
    this.pieces.add(piece);
    this.lengths[hashAt(piece, 0)]! |= 1 << piece.length;
  }

  private begins(part: string): boolean {
    let [low, high] = [0, this.beginnings.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.beginnings[middle]! < part) low = middle + 1;
      else high = middle;
    }
    return this.beginnings[low]?.startsWith(part) ?? false;
  }
}

/** The texts right before an ellipsis with which a secret begins. */
export function findBeginnings(text: string, begins: (part: string) => boolean): Range[] {
  const ranges: Range[] = [];
  if (!text.includes('…') && !text.includes('...')) return ranges;
  for (const { index: cut } of text.matchAll(ELLIPSIS)) {
    const broken = BROKEN_ESCAPE.exec(text.slice(Math.max(0, cut - 12), cut))?.[0].length ?? 0;
    for (const end of new Set([cut, cut - broken])) {
      for (let start = Math.max(0, end - PIECE_LENGTH); start <= end - MIN_CUT_LENGTH; start++) {
        if (begins(text.slice(start, end))) ranges.push([start, cut]);
      }
    }
  }
  return ranges;
}
