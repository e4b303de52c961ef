/** Removes secrets from texts and values, and leaves alone what only looks like one. */
import { REDACTED, type Json, type Secret } from '../capture/protocol.js';
import { redactedNames, secretsInText, type IsRedacted, type Range } from '../capture/sensitive.js';
import { ByteLists } from './bytes.js';
import { viewsOf } from './decode.js';
import {
  bytesOf,
  isNumber,
  MIN_DISTINCTIVE_LENGTH,
  MIN_SEARCH_LENGTH,
  spellingsOf,
  textsOf,
} from './forms.js';
import { findBeginnings, Pieces } from './pieces.js';

const WORD_CHARACTER = /[\p{L}\p{N}]/u;
const DIGIT = /\d/;
/** With no escape and no ellipsis, a secret can only be there as it is spelt. */
const PLAIN_WORDS = /^[\w [\]-]{0,40}$/;
const MAX_REMEMBERED = 1000;
/** What may be a file's path, with its line and column. */
const PATH =
  /(?<![^\s("'`<[])([^\s()"'`<>[\]]{1,500}?\.[a-z]{1,5})(?::\d+){0,2}(?![^\s)"'`>\],:.])(?!\.\w)/gi;

/** A text to look for, and the characters that must not go on at either end of it. */
interface Needle {
  text: string;
  inside?: RegExp;
}

/** The methods take `own`, the secrets of the text's own row, where a match is no coincidence. */
export class Scrubber {
  private readonly anywhere: Pieces;
  private readonly asWords: Pieces;
  private readonly byteLists: ByteLists;
  private readonly isRedacted: IsRedacted;
  private readonly needles = new Map<Secret, Needle[]>();
  private readonly harmless = new Map<string, boolean>();
  private readonly hasSecrets: boolean;

  constructor(
    secrets: Iterable<Secret>,
    redact: readonly string[],
    private readonly isFile: (path: string) => boolean = () => false,
  ) {
    const texts = [...new Set(secrets)].filter((secret) => !isNumber(secret));
    const all = texts.flatMap(textsOf).filter(isSearchable);
    const isDistinctive = (text: string): boolean => text.length >= MIN_DISTINCTIVE_LENGTH;
    this.anywhere = new Pieces(all.filter(isDistinctive).flatMap(spellingsOf).filter(isSearchable));
    this.asWords = new Pieces(
      all
        .filter((text) => !isDistinctive(text))
        .flatMap(spellingsOf)
        .filter(isSearchable),
    );
    this.byteLists = new ByteLists(() => texts.map(bytesOf));
    this.isRedacted = redactedNames(redact);
    this.hasSecrets = texts.length > 0;
  }

  text(text: string, own: readonly Secret[] = []): string {
    if (!this.hasSecrets && own.length === 0 && !/[:=%]/.test(text)) return text;
    const ranges = this.byteLists.find(text);
    for (const view of viewsOf(text)) {
      for (const [start, end] of this.find(view.text, own))
        ranges.push([view.origin(start), view.origin(end)]);
    }
    return ranges.length > 0 ? hide(text, this.outsidePaths(text, ranges)) : text;
  }

  json(value: Json, own: readonly Secret[] = []): Json {
    if (typeof value === 'string') {
      if (this.isHarmless(value) && !own.some((secret) => this.isSpeltIn(value, secret))) return value;
      if (own.length === 0) return this.text(value);
      if (own.includes(`t${value}`) || own.includes(`n${value}`)) return REDACTED;
      return this.text(value, own.filter(isSearchableSecret));
    }
    if (typeof value === 'number') {
      const isSecret = own.some((secret) => isSearchableSecret(secret) && secret.slice(1) === String(value));
      return isSecret ? REDACTED : value;
    }
    if (typeof value !== 'object' || value === null) return value;

    const entries = Object.entries(value);
    const scrubbed = entries.map(
      ([key, item]) => [this.isHarmless(key) ? key : this.text(key), this.json(item, own)] as const,
    );
    if (scrubbed.every(([key, item], at) => key === entries[at]![0] && item === entries[at]![1]))
      return value;
    return Array.isArray(value) ? scrubbed.map(([, item]) => item) : Object.fromEntries(scrubbed);
  }

  /** Whether it is a plain word that the search for every row's secrets leaves alone. Most values and keys recur. */
  private isHarmless(text: string): boolean {
    let answer = this.harmless.get(text);
    if (answer === undefined && this.harmless.size < MAX_REMEMBERED)
      this.harmless.set(text, (answer = PLAIN_WORDS.test(text) && this.text(text) === text));
    return answer ?? false;
  }

  private isSpeltIn(text: string, secret: Secret): boolean {
    return this.needlesOf(secret).some((needle) => text.includes(needle.text));
  }

  private find(text: string, own: readonly Secret[]): Range[] {
    const pieces = this.anywhere.find(text);
    const ranges = secretsInText(text, this.isRedacted, false).concat(
      pieces,
      this.anywhere.findCut(text, pieces),
    );
    for (const range of this.asWords.find(text))
      if (standsAlone(text, range, WORD_CHARACTER)) ranges.push(range);

    for (const secret of own) {
      for (const { text: needle, inside } of this.needlesOf(secret)) {
        for (let start = text.indexOf(needle); start >= 0; start = text.indexOf(needle, start + 1)) {
          const range: Range = [start, start + needle.length];
          if (!inside || standsAlone(text, range, inside)) ranges.push(range);
        }
        ranges.push(...findBeginnings(text, (part) => needle.startsWith(part)));
      }
    }
    return ranges;
  }

  /** What the search for every row's secrets does not find of this one. */
  private needlesOf(secret: Secret): Needle[] {
    let needles = this.needles.get(secret);
    if (!needles) {
      const texts = textsOf(secret).filter(
        ({ length }) => isNumber(secret) || length < MIN_DISTINCTIVE_LENGTH,
      );
      needles = texts.flatMap((whole) => {
        const inside = !isSearchable(whole) ? WORD_CHARACTER : isNumber(secret) ? DIGIT : undefined;
        return spellingsOf(whole).map((text) => ({ text, inside }));
      });
      this.needles.set(secret, needles);
    }
    return needles;
  }

  /** With the password `test`, `login.test.js` must stay what it is. */
  private outsidePaths(text: string, ranges: Range[]): Range[] {
    for (const { index, 0: whole, 1: path } of text.matchAll(PATH)) {
      const isInside = ([start, end]: Range): boolean => start >= index && end <= index + whole.length;
      if (ranges.some(isInside) && this.isFile(path!)) ranges = ranges.filter((range) => !isInside(range));
    }
    return ranges;
  }
}

const isSearchable = (text: string): boolean => text.length >= MIN_SEARCH_LENGTH;
const isSearchableSecret = (secret: Secret): boolean => isSearchable(secret.slice(1));

function standsAlone(text: string, range: Range, inside: RegExp): boolean {
  return !range.some((at) => inside.test(text.charAt(at - 1)) && inside.test(text.charAt(at)));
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
