/** Removes secrets from texts and values, and leaves alone what only looks like one. */
import { secretsInText, type Range } from '../capture/in-text.js';
import { REDACTED, type Json, type Secret } from '../capture/protocol.js';
import { looksLikeSecret } from '../capture/secret-look.js';
import type { SecretNames } from '../capture/sensitive.js';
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

/** Finds many secrets at once. A short one counts only as a whole word. */
class Hunt {
  private readonly anywhere: Pieces;
  private readonly asWords: Pieces;

  constructor(texts: readonly string[]) {
    const piecesOf = (isWanted: (text: string) => boolean): Pieces =>
      new Pieces(texts.filter(isWanted).flatMap(spellingsOf).filter(isSearchable));
    this.anywhere = piecesOf(({ length }) => length >= MIN_DISTINCTIVE_LENGTH);
    this.asWords = piecesOf((text) => isSearchable(text) && text.length < MIN_DISTINCTIVE_LENGTH);
  }

  find(text: string): Range[] {
    const pieces = this.anywhere.find(text);
    const words = this.asWords.find(text).filter((range) => standsAlone(text, range, WORD_CHARACTER));
    return [...pieces, ...this.anywhere.findCut(text, pieces), ...words];
  }
}

const textsIn = (secrets: readonly Secret[]): string[] =>
  [...new Set(secrets)].filter((secret) => !isNumber(secret)).flatMap(textsOf);

/** The methods take `own`, the secrets of the text's own row, where a match is no coincidence. */
export class Scrubber {
  private readonly needles = new Map<Secret, Needle[]>();
  private readonly harmless = new Map<string, boolean>();

  private constructor(
    private readonly names: SecretNames,
    private readonly isFile: (path: string) => boolean,
    private readonly hunts: readonly (Hunt | ByteLists)[],
  ) {}

  /** Outside its own table, only what looks like a secret is hunted: a plain word may be anyone's. */
  static forRun(secrets: readonly Secret[], names: SecretNames, isFile: (path: string) => boolean): Scrubber {
    const hunts = [
      new Hunt(textsIn(secrets).filter(looksLikeSecret)),
      new ByteLists(() => secrets.filter((secret) => !isNumber(secret)).map(bytesOf)),
    ];
    return new Scrubber(names, isFile, secrets.length > 0 ? hunts : []);
  }

  forTable(secrets: readonly Secret[]): Scrubber {
    const words = textsIn(secrets).filter((text) => !looksLikeSecret(text));
    return words.length > 0 ? new Scrubber(this.names, this.isFile, [...this.hunts, new Hunt(words)]) : this;
  }

  /** `isData` is for a row's value, as opposed to a title or an error. */
  text(text: string, own: readonly Secret[] = [], isData = false): string {
    const ranges: Range[] = [];
    for (const view of viewsOf(text))
      for (const [start, end] of this.find(view.text, own, isData))
        ranges.push([view.origin(start), view.origin(end)]);
    return ranges.length > 0 ? hide(text, this.outsidePaths(text, ranges)) : text;
  }

  json(value: Json, own: readonly Secret[] = []): Json {
    if (typeof value === 'string') {
      if (this.isHarmless(value) && !own.some((secret) => this.isSpeltIn(value, secret))) return value;
      if (own.includes(`t${value}`) || own.includes(`n${value}`)) return REDACTED;
      return this.text(value, own.filter(isSearchableSecret), true);
    }
    if (typeof value === 'number') {
      const isSecret = own.some((secret) => isSearchableSecret(secret) && secret.slice(1) === String(value));
      return isSecret ? REDACTED : value;
    }
    if (typeof value !== 'object' || value === null) return value;

    let hasChanged = false;
    const entries = Object.keys(value).map((key): [string, Json] => {
      const item = (value as Record<string, Json>)[key]!;
      const entry: [string, Json] = [this.isHarmless(key) ? key : this.text(key), this.json(item, own)];
      hasChanged ||= entry[0] !== key || entry[1] !== item;
      return entry;
    });
    if (!hasChanged) return value;
    return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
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

  private find(text: string, own: readonly Secret[], isData: boolean): Range[] {
    const ranges = secretsInText(text, this.names, isData);
    for (const hunt of this.hunts) for (const range of hunt.find(text)) ranges.push(range);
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
        (text) => text.length < MIN_DISTINCTIVE_LENGTH || !looksLikeSecret(text),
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
    const paths = [...text.matchAll(PATH)];
    let at = 0;
    return ranges
      .sort((a, b) => a[0] - b[0])
      .filter(([start, end]) => {
        while ((paths[at + 1]?.index ?? Infinity) <= start) at++;
        const path = paths[at];
        return !(path && start >= path.index && end <= path.index + path[0].length && this.isFile(path[1]!));
      });
  }
}

const isSearchable = (text: string): boolean => text.length >= MIN_SEARCH_LENGTH;
const isSearchableSecret = (secret: Secret): boolean => isSearchable(secret.slice(1));

function standsAlone(text: string, range: Range, inside: RegExp): boolean {
  return !range.some((at) => inside.test(text.charAt(at - 1)) && inside.test(text.charAt(at)));
}

/** The ranges are in order, and may overlap. */
function hide(text: string, ranges: Range[]): string {
  let result = '';
  let done = 0;
  for (const [start, end] of ranges) {
    if (start > done || result === '') result += text.slice(done, start) + REDACTED;
    done = Math.max(done, end);
  }
  return result + text.slice(done);
}
