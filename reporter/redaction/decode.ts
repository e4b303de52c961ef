/** Undoes escapes, so that a secret is found under any encoder's choice of what to escape, and how. */
import { createRequire } from 'node:module';
import type * as entities from 'entities/decode';

/** A text, or that text with some layers of escapes undone. */
export interface View {
  text: string;
  /** The position in the first text of a position in this one. */
  origin(at: number): number;
}

const MAX_LAYERS = 4;
const CONTROLS: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v' };
/** How a terminal's colour code begins. */
const COLOR = '\u001b';
const HEX = '[\\da-fA-F]';
const NEXT_BYTE = `%[89abAB]${HEX}`;
const ESCAPE = new RegExp(
  [
    `%[cdCD]${HEX}${NEXT_BYTE}|%[eE]${HEX}(?:${NEXT_BYTE}){2}|%[fF][0-4](?:${NEXT_BYTE}){3}`,
    `${COLOR}\\[[\\d;]{0,20}m`,
    `%${HEX}{2}|%u${HEX}{4}|\\+`,
    `&#\\d{1,7};|&#[xX]${HEX}{1,6};|&[a-zA-Z]\\w{1,31};`,
    `\\\\+(?:u${HEX}{4}|x${HEX}{2}|[nrtbfv]|)`,
  ].join('|'),
  'g',
);

const MAY_BE_ESCAPED = new RegExp(`[%+&\\\\${COLOR}]`);

/** Loaded on first need, which most runs never have. */
let html: typeof entities | undefined;

/** The text itself, then one view for each layer, as a URL in HTML in JSON has three. */
export function viewsOf(text: string): View[] {
  const views: View[] = [{ text, origin: (at) => at }];
  for (let last = views[0]!; views.length <= MAX_LAYERS && MAY_BE_ESCAPED.test(last.text);) {
    const next = decodeLayer(last);
    if (next.text === last.text) break;
    views.push((last = next));
  }
  return views;
}

function decodeLayer(outer: View): View {
  const origins: number[] = [];
  let done = 0;
  const copyUntil = (end: number): void => {
    while (done < end) origins.push(done++);
  };
  const text = outer.text.replace(ESCAPE, (escape: string, at: number) => {
    const decoded = decode(escape);
    if (decoded === escape) return escape;
    copyUntil(at);
    for (let unit = 0; unit < decoded.length; unit++) origins.push(at);
    done += escape.length;
    return decoded;
  });
  copyUntil(outer.text.length + 1);
  return { text, origin: (at) => outer.origin(origins[at]!) };
}

function decode(escape: string): string {
  if (escape === '+') return ' ';
  if (escape.startsWith(COLOR)) return '';
  if (escape.startsWith('&'))
    return (html ??= createRequire(__filename)('entities/decode') as typeof entities).decodeHTML(escape);
  if (/^%..%/.test(escape)) return Buffer.from(escape.replaceAll('%', ''), 'hex').toString();
  const code = escape.replace(/^(%u?|\\+[ux]?)/, '');
  // A backslash before anything else goes, however many layers have doubled it.
  return code.length > 1 ? String.fromCharCode(parseInt(code, 16)) : (CONTROLS[code] ?? '');
}
