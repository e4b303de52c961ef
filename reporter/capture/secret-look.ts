/** Tells a text that could only be a secret from one that other tests may well use too. */

const NUMBER = /^[+-]?(?:0x[\da-f]{1,8}|0[bo]\d+|[\d_.]+(?:e[+-]?\d+)?)n?$/i;
const WORDS = /\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+/gu;

/** Letters that make no words: a long run of consonants, or a case that changes all the time. */
const isGibberish = (letters: string): boolean =>
  /[b-df-hj-np-tv-xz]{7}/i.test(letters) ||
  (letters.match(WORDS)?.length ?? 0) > Math.max(3, letters.length / 3);

/** For a value that had a listed name. `return`, `PrivateIdentifier`, `===` and `4096` do not look like one. */
export function looksLikeSecret(text: string): boolean {
  if (text.length < 6 || !/\p{L}/u.test(text) || NUMBER.test(text)) return false;
  // A word, also one with a sign before it, such as `@media`.
  if (/^[@#$!]?\p{L}+$/u.test(text)) return text.length > 24 || isGibberish(text);
  return text.length >= 16 || (!/\s/.test(text) && /[\d!#$%&*+@^~]/.test(text));
}

/** For a word in a sentence, which takes more: `base64url` is not random, and `a8Kq2xT9` is. */
export function looksRandom(word: string): boolean {
  const changes = word.match(/\p{L}(?=\d)|\d(?=\p{L})/gu)?.length ?? 0;
  return word.length >= 8 && (changes >= 3 || (/^[\w+/=]+$/.test(word) && isGibberish(word)));
}
