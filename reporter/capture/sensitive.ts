/** Decides, by names alone, which parts of a value are secret. */
import type { Hider } from '../../shared/util/to-json.js';
import type { RecordRequest } from './protocol.js';
import { looksRandom } from './secret-look.js';

/** An entry of `redact` that starts with this is a whole word: `word:pass` covers `dbPass`, and not `passed`. */
const WHOLE_WORD = 'word:';
const WORDS = /\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+/gu;

/** A header, a variable, a flag or a selector, unlike a sentence that only mentions a token. */
const NAME = /^[\w.:#=[\]"'-]{1,100}$/;
/** The keys that say what their neighbour holds, as in `{ name: 'x-token', value: '…' }`. */
const NAMING_KEY = /(?:name|key|header|param|var|variable|option|flag|target|testid)$|^id$/i;
/** The same for a form, whose labels have several words. */
const LABELLING_KEY = /(?:label|field|placeholder|selector|locator)$/i;
const VALUE_KEY = /val(?:ues?)?$|^(?:text|input|fill)$/i;

const withoutSeparators = (name: string): string => name.toLowerCase().replace(/[\s_.-]/g, '') || name;

function patternOf(names: readonly string[]): RegExp | undefined {
  const spelt = (name: string): string =>
    Array.from(name, (letter) => letter.replace(/[$()*+.?[\\\]^{|}]/, '\\$&')).join('[ _.-]?');
  const all = names.filter(Boolean).sort((a, b) => b.length - a.length);
  return all.length > 0 ? new RegExp(all.map(spelt).join('|'), 'gi') : undefined;
}

/** The options `redact` and `reveal`. `apikey` covers `apiKey`, `API_KEY` and `x-api-key`. */
export class SecretNames implements Hider {
  private readonly parts: string[] = [];
  private readonly words: string[] = [];
  private readonly revealed: Set<string>;
  private readonly known = new Map<string, boolean>();
  private pattern: RegExp | undefined;

  /** `onHide` is told the listed name for which `hidesKey` or `hidesItem` says yes. */
  constructor(
    { redact, reveal = [] }: Pick<RecordRequest, 'redact'> & Partial<RecordRequest>,
    private readonly onHide?: (name: string) => void,
  ) {
    for (const entry of redact) {
      if (entry.startsWith(WHOLE_WORD)) this.words.push(withoutSeparators(entry.slice(WHOLE_WORD.length)));
      else this.parts.push(withoutSeparators(entry));
    }
    this.revealed = new Set(reveal.map(withoutSeparators));
  }

  /** Finds the places in a text that may be part of a listed name. `undefined` when nothing is to be hidden. */
  get mention(): RegExp | undefined {
    // Made on first need: each test file has names of its own, and few have a text to search.
    return (this.pattern ??= patternOf([...this.parts, ...this.words]));
  }

  has(name: string): boolean {
    let answer = this.known.get(name);
    if (answer === undefined) {
      const short = withoutSeparators(name);
      answer =
        !this.revealed.has(short) &&
        (this.parts.some((part) => short.includes(part) || name.includes(part)) ||
          (name.match(WORDS) ?? []).some((word) => this.words.includes(word.toLowerCase())));
      if (this.known.size < 10_000) this.known.set(name, answer);
    }
    return answer;
  }

  /** A key is listed, or holds the value that a neighbour names. Any neighbour will do for a random text. */
  hidesKey(key: string, keys: readonly PropertyKey[], read: (key: string) => unknown): boolean {
    if (this.hidesFor(key)) return true;
    if (keys.length >= 100 || !VALUE_KEY.test(key)) return false;
    const value = read(key);
    const isRandom = typeof value === 'string' && looksRandom(value);
    return keys.some((other) => {
      const name = typeof other === 'string' && other !== key && read(other);
      if (typeof name !== 'string' || name.length >= 100) return false;
      const isNamed = this.isName(name) && (NAMING_KEY.test(other as string) || name.startsWith('#'));
      return (isNamed || isRandom || LABELLING_KEY.test(other as string)) && this.hidesFor(name);
    });
  }

  /** An item follows its name in a pair, in a flat list of headers, among a command's arguments, and after a selector. */
  hidesItem(previous: unknown, listLength: number): boolean {
    return (
      typeof previous === 'string' &&
      this.isName(previous) &&
      !/^[^[]*=/.test(previous) &&
      (listLength === 2 || /[#[-]|^(?:authorization|cookie)$/i.test(previous)) &&
      this.hidesFor(previous)
    );
  }

  private isName(text: string): boolean {
    return NAME.test(text) || (text.length < 100 && this.parts.includes(withoutSeparators(text)));
  }

  private hidesFor(name: string): boolean {
    if (!this.has(name)) return false;
    this.onHide?.(name);
    return true;
  }
}
