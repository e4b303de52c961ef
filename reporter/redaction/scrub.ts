/** Removes redacted values from text, in the forms in which runners print them: escaped, cut or line by line. */
import { MIN_DISTINCTIVE_LENGTH, REDACTED, type Json } from '../capture/protocol.js';

/** A long secret is looked for in overlapping pieces, which also finds the excerpts that a diff shows. */
const PIECE_LENGTH = 24;
const PIECE_STEP = 8;
const MIN_CUT_LENGTH = 3;
const ELLIPSIS = /…|\.\.\./g;
const WORD_CHARACTER = /[\p{L}\p{N}]/u;
const HASHES = 2 ** 16;

const hashAt = (text: string, at: number): number =>
  (((text.charCodeAt(at) * 41 + text.charCodeAt(at + 1)) * 41 + text.charCodeAt(at + 2)) * 41 +
    text.charCodeAt(at + 3)) %
  HASHES;

type Range = [start: number, end: number];

export class Scrubber {
  private readonly pieces = new Set<string>();
  /** The lengths of the pieces that start with given characters. */
  private readonly lengthsByStart = new Map<string, Set<number>>();
  /** Rules out most positions without making a string. */
  private readonly startHashes = new Uint8Array(HASHES);
  private readonly beginnings: string[] = [];
  private cutForms: Set<string> | undefined;

  constructor(secrets: Iterable<string>) {
    for (const secret of secrets) for (const form of printedForms(secret)) this.add(form);
  }

  /** `shortSecrets` are hidden only where they stand alone, as whole words. */
  text(text: string, shortSecrets?: readonly string[]): string {
    if (this.pieces.size === 0 && !shortSecrets) return text;
    let ranges = this.findPieces(text);
    if (text.includes('…') || text.includes('...')) ranges = ranges.concat(this.findCutSecrets(text, ranges));
    shortSecrets?.flatMap(escapedForms).forEach((word) => findWords(text, word, ranges));
    return ranges.length > 0 ? hide(text, ranges) : text;
  }

  json(value: Json, shortSecrets?: readonly string[]): Json {
    if (this.pieces.size === 0 && !shortSecrets) return value;
    if (typeof value === 'string') return shortSecrets?.includes(value) ? REDACTED : this.text(value);
    if (typeof value === 'number') return this.findPieces(String(value)).length > 0 ? REDACTED : value;
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.map((item) => this.json(item, shortSecrets));

    const isClean = (key: string): boolean => {
      const item = value[key] as Json;
      return (
        (typeof item !== 'object' || item === null) &&
        this.text(key) === key &&
        this.json(item, shortSecrets) === item
      );
    };
    if (Object.keys(value).every(isClean)) return value;
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [this.text(key), this.json(item, shortSecrets)]),
    );
  }

  private add(secret: string): void {
    this.beginnings.push(secret.slice(0, PIECE_LENGTH));
    for (let start = 0; start + PIECE_LENGTH < secret.length; start += PIECE_STEP) {
      this.addPiece(secret.slice(start, start + PIECE_LENGTH));
    }
    this.addPiece(secret.slice(-PIECE_LENGTH));
  }

  private addPiece(piece: string): void {
    this.pieces.add(piece);
    this.startHashes[hashAt(piece, 0)] = 1;
    const start = piece.slice(0, MIN_DISTINCTIVE_LENGTH);
    this.lengthsByStart.set(start, (this.lengthsByStart.get(start) ?? new Set<number>()).add(piece.length));
  }

  private findPieces(text: string): Range[] {
    const ranges: Range[] = [];
    for (let start = 0; start + MIN_DISTINCTIVE_LENGTH <= text.length; start++) {
      if (this.startHashes[hashAt(text, start)] === 0) continue;
      const lengths = this.lengthsByStart.get(text.slice(start, start + MIN_DISTINCTIVE_LENGTH));
      if (!lengths) continue;
      for (const length of lengths) {
        if (this.pieces.has(text.slice(start, start + length))) ranges.push([start, start + length]);
      }
    }
    return ranges;
  }

  /** What is left of a secret next to an ellipsis: its beginning, or the odd characters beside a piece. */
  private findCutSecrets(text: string, pieces: readonly Range[]): Range[] {
    const ranges: Range[] = [];
    for (const { index: cut, 0: ellipsis } of text.matchAll(ELLIPSIS)) {
      this.cutForms ??= new Set(this.beginnings.flatMap(cutsOf));
      for (let start = Math.max(0, cut - PIECE_LENGTH); start < cut; start++) {
        if (this.cutForms.has(text.slice(start, cut))) ranges.push([start, cut]);
      }
      const resume = cut + ellipsis.length;
      for (const [start, end] of pieces) {
        if (end - start < PIECE_LENGTH) continue;
        if (end < cut && cut - end < PIECE_STEP) ranges.push([end, cut]);
        // After a closing quote or a space, the ellipsis belonged to something else.
        const isNear = start > resume && start - resume < PIECE_STEP;
        if (isNear && !/['" ]/.test(text.charAt(resume))) ranges.push([resume, start]);
      }
    }
    return ranges;
  }
}

const cutsOf = (text: string): string[] =>
  Array.from({ length: text.length - MIN_CUT_LENGTH }, (_, extra) => text.slice(0, MIN_CUT_LENGTH + extra));

function printedForms(secret: string): string[] {
  const lines = secret.includes('\n') ? secret.split('\n').map((line) => line.trim()) : [];
  return [secret, ...lines].filter((text) => text.length >= MIN_DISTINCTIVE_LENGTH).flatMap(escapedForms);
}

function escapedForms(text: string): string[] {
  if (/^[\w.-]*$/.test(text)) return [text];
  const inJson = JSON.stringify(text).slice(1, -1);
  const forms = [
    text,
    inJson,
    JSON.stringify(inJson).slice(1, -1),
    text.replace(/["\\]/g, '\\$&'),
    text.replace(/['\\]/g, '\\$&'),
    inJson.replaceAll('\\"', '"'),
    inJson.replaceAll('\\"', '"').replaceAll("'", "\\'"),
    // The round trip mends lone surrogates, at which encodeURIComponent throws.
    encodeURIComponent(Buffer.from(text).toString()),
    new URLSearchParams({ '': text }).toString().slice(1),
  ];
  return [...new Set(forms)];
}

function findWords(text: string, word: string, ranges: Range[]): void {
  const isInsideWord = (at: number): boolean =>
    WORD_CHARACTER.test(text.charAt(at - 1)) && WORD_CHARACTER.test(text.charAt(at));
  for (let start = text.indexOf(word); start >= 0; start = text.indexOf(word, start + 1)) {
    if (!isInsideWord(start) && !isInsideWord(start + word.length)) ranges.push([start, start + word.length]);
  }
}

function hide(text: string, ranges: Range[]): string {
  let result = '';
  let done = 0;
  for (const [start, end] of ranges.sort((a, b) => a[0] - b[0])) {
    if (start > done || result === '') result += text.slice(done, start) + REDACTED;
    done = Math.max(done, end);
  }
  return result + text.slice(done);
}
