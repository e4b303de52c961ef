/** The texts to look for when a secret is to be found. */
import { stripVTControlCharacters } from 'node:util';
import type { Secret } from '../capture/protocol.js';
import { viewsOf } from './decode.js';

/** A shorter text also occurs inside ordinary words. */
export const MIN_DISTINCTIVE_LENGTH = 8;
/** A shorter text, such as `a`, is an ordinary word itself. */
export const MIN_SEARCH_LENGTH = 4;

export const isNumber = (secret: Secret): boolean => secret.startsWith('n');

export const bytesOf = (secret: Secret): Buffer =>
  Buffer.from(secret.slice(1), secret.startsWith('b') ? 'hex' : 'utf8');

/** The secret as it is, and the parts of it that may be printed alone. */
export function textsOf(secret: Secret): string[] {
  if (!secret.startsWith('b')) {
    // One that was found in a URL is still encoded.
    const [text, ...decoded] = viewsOf(secret.slice(1)).flatMap((view) => withParts(view.text));
    return [...new Set([text!, ...decoded.filter((part) => part.length >= MIN_SEARCH_LENGTH)])];
  }
  const bytes = bytesOf(secret);
  const encodings = ['latin1', 'hex', 'base64', 'base64url'] as const;
  return [...withParts(bytes.toString()), ...encodings.map((encoding) => bytes.toString(encoding))];
}

function withParts(text: string): string[] {
  if (/^[\w.-]*$/.test(text)) return [text];
  // A diff shows a text line by line.
  const lines = text.includes('\n') ? text.split('\n').map((line) => line.trim()) : [];
  const [, scheme, credentials = ''] = /^(bearer|basic|token) +(\S+)$/i.exec(text) ?? [];
  const password = /^basic$/i.test(scheme ?? '')
    ? Buffer.from(credentials, 'base64').toString().replace(/^.*?:/, '')
    : '';
  // Of `sid=…; Path=/`, only the long values say something.
  const cookies = Array.from(text.matchAll(/(?:^|; ?)[\w.-]+=([^;]{8,})/g), ([, value]) => value!);
  const parts = [text.trim(), ...lines, credentials, password, ...cookies, stripVTControlCharacters(text)];
  return [text, ...parts.filter((part) => part !== text && part.length >= MIN_SEARCH_LENGTH)];
}

/** A secret may itself hold what looks like an escape, which a view of the text around it undoes too. */
export function spellingsOf(text: string): string[] {
  if (/^[\w.-]*$/.test(text)) return [text];
  // The round trip mends lone surrogates, at which encodeURIComponent throws.
  const escaped = [JSON.stringify(text).slice(1, -1), encodeURIComponent(Buffer.from(text).toString())];
  const decoded = viewsOf(text).map((view) => view.text);
  const isTooShort = (form: string): boolean =>
    form.length < Math.min(text.length, MIN_SEARCH_LENGTH) && !/\w/.test(form);
  return [...new Set([...decoded, ...escaped])].filter((form) => !isTooShort(form));
}
