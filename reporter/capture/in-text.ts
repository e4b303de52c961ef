/** Finds secrets in any text: the value that follows a listed name, and the shapes that need no name. */
import { looksLikeSecret, looksRandom } from './secret-look.js';
import type { SecretNames } from './sensitive.js';

export type Range = [start: number, end: number];

/** The first group is the secret. */
const SHAPES = [
  // A URL's password. People also write one with a bare slash, which only a port number may precede.
  /:\/\/[^\s/:"[]*:(?!\d+\?\w+=)([^\s/"]+|(?!\d*\/)[^\s@"]{1,200})@/dg,
  // A token alone before a URL's host. A short one is a user's name, as in ssh://git@host.
  /:\/\/([^\s/:"?#]{16,})@/dg,
  /(?<![\w-])(eyJ[\w-]{6,}\.[\w-]*(?:\.[\w-]+){0,3})/dg,
  /-----BEGIN [A-Z\d ]{0,30}PRIVATE KEY[A-Z ]{0,10}-----\s*([^]+?)(?:(?<!\s)\s*-----END |$)/dg,
];
const BEARER = /\b(?:bearer|basic(?= \S+=(?!\w))) +([\w.~+/-]+=*)/dgi;
const MAY_HAVE_SHAPE = /:\/\/|eyJ|-----BEGIN |bearer |basic /i;

const NAME_CHARACTER = /[\p{L}\p{N}_.%[\]-]/u;
const MAX_NAME_LENGTH = 100;

/** From the end of a name to the start of its value. The name of each group says how the value ends. */
const LINK = new RegExp(
  [
    // The name is itself a value: name="password" value="…", or `name: PASSWORD` above `value: …`.
    /(?<label>(?:\\*["'])?(?:[,\s]{1,80}|[^<>\n]{0,200}? |<\/label>\s*<input [^<>]{0,200}?)\\*["']?value\\*["']? ?[:=] ?)/,
    /(?<multipart>["']?(?:;.*)?(?:\r?\n[\w-]+:.*)*\r?\n\r?\n)/,
    /(?<element>(?:<\/(?:key|name)>\s*<(?:string|value)|"| [^<>\n]{0,200}["'])?>\s*(?:<!\[CDATA\[)?)/,
    /(?<sign>(?:\\*["'])?\]?[ \t]{0,40}(?:=>(?= ?["'])|:=|[:=](?![=>:])))[ \t]*/,
    /[ \t]+(?:\\\r?\n[ \t]*)?/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'y',
);
const QUOTED = /(\\*)(["'`])((?:(?!\1\2)(?:\\.|[^\\\n]))*)(?:\1\2|$)/dmy;
/** As in TOML and Python. */
const TRIPLE_QUOTED = /()("""|''')\s?([^]*?)\s?(?:\2|$)/dy;
/** In a tag that gives the name last. */
const VALUE_BEFORE = /<[^<>]* value=(["'])([^"']*)\1[^<>]*=["']$/d;
/** What may stand before a name that begins its line: a diff's sign, a list's dash, a shell's `export`. */
const LINE_START = /(?:^|\n)([ \t>+-]*)(?:export )?$/;
/** An apostrophe is legal in a URL, but one at its end closes the quotation that the URL is in. */
const CLOSING_QUOTE = /'[,;:.)\]}]*$/;
/** In a title as it is written. */
const PLACEHOLDER = /^(?:%[a-z]|\$[a-z.]+|\$\{[^}]*\})(?![\w$])/i;
const NO_VALUE = /^(?:[[{(]|(?:null|undefined|true|false|Object|Array),?$)/;
const AFTER_FLAG_IN_PROSE = /^(?:-|(?:is|was|and|or|to|must|flag|option|argument|requires)$)/;

/** `isData` is false for titles and errors, where "token: must be a string" is a sentence. */
export function secretsInText(text: string, names: SecretNames, isData: boolean): Range[] {
  const { mention } = names;
  if (!mention) return [];
  const ranges = MAY_HAVE_SHAPE.test(text) ? shapesIn(text) : [];
  mention.lastIndex = 0;
  for (let match; (match = mention.exec(text));) {
    const start = endOfName(text, match.index, -1);
    const end = endOfName(text, mention.lastIndex, 1);
    const name = text.slice(start, end).replace(/%[\da-f]{2}/gi, '.');
    const value =
      names.has(name) &&
      !/(?:Error|Exception)$/.test(name) &&
      (valueBefore(text, [start, end]) ??
        valueAfter(text, [start, end], isData) ??
        randomWordAfter(text, end));
    if (value && value[1] > value[0] && (isData || !PLACEHOLDER.test(text.slice(...value))))
      ranges.push(value);
    mention.lastIndex = value ? Math.max(end, value[1]) : end;
  }
  return ranges;
}

function shapesIn(text: string): Range[] {
  const bearers = [...text.matchAll(BEARER)].filter(([, token]) =>
    looksLikeSecret(token!.replace(/\.$/, '')),
  );
  const matches = [...SHAPES.flatMap((shape) => [...text.matchAll(shape)]), ...bearers];
  return matches.map(({ indices }) => indices![1]!);
}

function endOfName(text: string, from: number, step: 1 | -1): number {
  let at = from;
  while (Math.abs(at - from) < MAX_NAME_LENGTH && NAME_CHARACTER.test(text.charAt(step > 0 ? at : at - 1)))
    at += step;
  return at;
}

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

function valueAfter(text: string, [nameStart, nameEnd]: Range, isData: boolean): Range | undefined {
  const link = matchAt(LINK, text, nameEnd);
  if (!link) return undefined;
  const { label, multipart, element, sign } = link.groups!;
  const start = nameEnd + link[0].length;
  const before = text.slice(Math.max(0, nameStart - 200), nameStart);
  const upTo = (pattern: RegExp): Range => [start, start + (matchAt(pattern, text, start)?.[0].length ?? 0)];

  if (multipart) return /; ?name=["']?$/.test(before) ? upTo(/[^]*?(?=\r?\n--|\s{0,9}$)/y) : undefined;
  if (element)
    return /<(?:[^/<>][^<>]*|key>|name>)?$/.test(before) ? upTo(/[^<]*?(?=\s*<\/|\]\]>)/y) : undefined;
  const isFlag = text[nameStart] === '-' && !text.startsWith('--no-', nameStart);
  const quoted =
    (label || sign || isFlag) && (matchAt(TRIPLE_QUOTED, text, start) ?? matchAt(QUOTED, text, start));
  // A parser's complaint, as in: Unexpected token: ","
  if (quoted && /expected $/i.test(before) && text.slice(nameStart, nameEnd) === 'token')
    return looksLikeSecret(quoted[3]!) ? quoted.indices![3] : undefined;
  if (quoted) return quoted.indices![3];

  const word = matchAt(/[^\s&;"<>\\]*/y, text, start)![0].replace(CLOSING_QUOTE, '');
  const wordRange: Range = [start, start + word.length];
  // A query, a form's body, a connection string, an .env file or a flag.
  if (link[0] === '=')
    return /[?&#]$/.test(before) ? [start, start + word.replace(/#.*/, '').length] : wordRange;
  if (label) return upTo(/.*/y);
  if (!sign) return isFlag && !AFTER_FLAG_IN_PROSE.test(word) ? wordRange : undefined;
  // JSON, whose strings were found above, or YAML with a quoted key.
  if (/^\\*"/.test(sign))
    return looksLikeSecret(word) && !NO_VALUE.test(word) ? wordRange : upTo(/-?\d[\d.]*/y);

  const indent = LINE_START.exec(before)?.[1];
  const line = matchAt(/.*/y, text, start)![0].trimEnd();
  if (indent !== undefined && /^(?:[|>][+-]?)?$/.test(line))
    return blockBelow(text, start + line.length, indent);
  // A line of YAML, of an INI file or of HTTP headers.
  const prose = text.includes('\n') ? /^(?!(?:basic|bearer|token) \S+$)\p{L}+ /iu : /^\p{L}+(?: |$)/u;
  const isSentence = !isData && indent === '' && sign.endsWith(':') && prose.test(line) && !looksRandom(line);
  if (indent !== undefined && !isSentence && (isData || !NO_VALUE.test(word)))
    return [start, start + line.length];
  // A header inside a command, or a name in the middle of a sentence.
  if ((isData ? /["']$/ : /(?:-H|--header) ["']$/).test(before)) return upTo(/[^"'\n]*/y);
  const scheme = matchAt(/(?:(?:basic|bearer|token) +)?([^\s&;,"'<>\\)}]*)/iy, text, start)!;
  return looksLikeSecret(scheme[1]!) && !NO_VALUE.test(word) ? [start, start + scheme[0].length] : undefined;
}

function valueBefore(text: string, [nameStart, nameEnd]: Range): Range | undefined {
  if (text[nameStart - 2] !== '=' || text[nameEnd] !== text[nameStart - 1]) return undefined;
  const from = Math.max(0, nameStart - 1000);
  const [start, end] = VALUE_BEFORE.exec(text.slice(from, nameStart))?.indices![2] ?? [];
  return start === undefined ? undefined : [from + start, from + end!];
}

/** Whatever the syntax, as in `setPassword("…")`, a table's next cell or "the password is …". */
function randomWordAfter(text: string, nameEnd: number): Range | undefined {
  const match = matchAt(/(?:[\s"'(,|>=:-]|is ){1,20}([^\s&;,"'<>\\()|]+)/dy, text, nameEnd);
  return match && looksRandom(match[1]!) ? match.indices![1] : undefined;
}

/** The lines that YAML indents below a name. */
function blockBelow(text: string, at: number, indent: string): Range | undefined {
  const block = new RegExp(`(?:[ \\t]*\\r?\\n[ \\t]{${indent.length + 1},}(?!at )\\S.*)+`, 'y');
  const found = matchAt(block, text, at)?.[0];
  return found ? [at + found.search(/\S/), at + found.length] : undefined;
}
