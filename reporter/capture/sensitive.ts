/** Decides, by names alone, which parts of a value or a text are secret. */

export type IsRedacted = (name: string) => boolean;
export type Range = [start: number, end: number];

// Looked up once: in Jest's sandbox every use of a global is slow.
const { getOwnPropertyDescriptor } = Object;

const withoutSeparators = (name: string): string => name.toLowerCase().replace(/[\s_.-]/g, '');

/** `apikey` covers `apiKey`, `API_KEY` and `x-api-key`. */
export function redactedNames(parts: readonly string[]): IsRedacted {
  const wanted = parts.map((part) => withoutSeparators(part) || part);
  const known = new Map<string, boolean>();
  return (name) => {
    let answer = known.get(name);
    if (answer === undefined) {
      const text = `${withoutSeparators(name)} ${name}`;
      answer = wanted.some((part) => text.includes(part));
      if (known.size < 10_000) known.set(name, answer);
    }
    return answer;
  };
}

/** Reads a property without calling a getter. */
export const dataOf = (owner: object, key: PropertyKey): unknown =>
  getOwnPropertyDescriptor(owner, key)?.value;

/** A name as a header or a variable has it, unlike a sentence that only mentions a token. */
const isSecretName = (value: unknown, isRedacted: IsRedacted): value is string =>
  typeof value === 'string' && value.length < 100 && /^[\w.:-]+$/.test(value) && isRedacted(value);

/** Whether an item follows its name: in a pair, in a flat list of headers, or among a command's arguments. */
export function followsSecretName(previous: unknown, listLength: number, isRedacted: IsRedacted): boolean {
  return (
    isSecretName(previous, isRedacted) && (listLength === 2 || /-|^(authorization|cookie)$/i.test(previous))
  );
}

/** Whether a key is redacted, or holds the value of a `{ name: 'x-token', value: '…' }`. */
export function isSecretKey(
  key: string,
  keys: readonly PropertyKey[],
  read: (key: string) => unknown,
  isRedacted: IsRedacted,
): boolean {
  if (isRedacted(key)) return true;
  const givesName = (other: PropertyKey): boolean =>
    typeof other === 'string' &&
    /(name|key|header|field)$/i.test(other) &&
    isSecretName(read(other), isRedacted);
  return /val(ues?)?$/i.test(key) && keys.length < 100 && keys.some(givesName);
}

// In each pattern the first group is a name, and the second its value, which ends the match.
const IN_ANY_TEXT = [
  // ?token=… and #access_token=…
  /(?:[?&#]|&amp;)([\w.%[\]-]{1,100})=([^\s&#"<>\\]+)/g,
  // "token": "…" and token: '…'
  /(?<![\w-])([\w-]{1,100})["']?\s?[:=]\s?"((?:[^"\\\n]|\\.){1,10000})(?="|$)/g,
  /(?<![\w-])([\w-]{1,100})["']?\s?[:=]\s?'((?:[^'\\\n]|\\.){1,10000})(?='|$)/g,
  // The same in JSON that is itself inside a string.
  /\\"([\w-]{1,100})\\+":\s?\\+"([^"\n]+?)(?=\\+")/g,
];
/** These would garble prose, such as "Unexpected token: x". */
const IN_VALUES = [
  ...IN_ANY_TEXT,
  // A form's body, a connection string, an .env file or a command line.
  /(?:^|[\s;])([\w.%[\]-]{1,100})=(?!'[^']*'(?:[\s;]|$))([^\s&;"]+)/g,
  /^([\w-]{1,100}): ([^\r\n]+)/gm,
];
/** An apostrophe is legal in a URL, but one at its end closes the quotation that the URL is in. */
const CLOSING_QUOTE = /'[,;:.)\]}]*$/;

/** What a URL has before its host. In each pattern the group is the secret, and an @ ends the match. */
const USER_INFO = [
  // A password. People also write one with a bare slash, which only a port number may precede.
  /:\/\/[^\s/:"[]*:([^\s/"]+|(?!\d*\/)[^\s@"]+)@/g,
  // A token alone. A short one is a user's name, as in ssh://git@host.
  /:\/\/([^\s/:"?#]{16,})@/g,
];

/** Where a text holds a URL's credentials, or a value right after a redacted name. */
export function secretsInText(text: string, isRedacted: IsRedacted, isValue: boolean): Range[] {
  const ranges: Range[] = [];
  if (!/[:=]/.test(text)) return ranges;
  for (const pattern of isValue ? IN_VALUES : IN_ANY_TEXT) {
    pattern.lastIndex = 0;
    for (let match; (match = pattern.exec(text));) {
      const start = pattern.lastIndex - match[2]!.length;
      if (isRedacted(match[1]!.replace(/%[\da-f]{2}/gi, ''))) {
        const { length } = match[2]!.replace(CLOSING_QUOTE, '');
        if (length > 0) ranges.push([start, start + length]);
      } else {
        // A URL in a query may have a query of its own.
        pattern.lastIndex = start;
      }
    }
  }
  if (text.includes('@') && isRedacted('password')) {
    for (const { index, 0: all, 1: secret } of USER_INFO.flatMap((pattern) => [...text.matchAll(pattern)])) {
      const end = index + all.length - 1;
      ranges.push([end - secret!.length, end]);
    }
  }
  return ranges;
}
