/** How names are compared and shown. */

/** Empty for `_`, which is no name. */
export const withoutUnderscores = (name: string): string =>
  name.startsWith('_') ? name.replace(/^_+/, '') : name;

export const quoted = (names: Iterable<string>): string => [...names].map((name) => `"${name}"`).join(', ');

/** Levenshtein distance, by hand because a test process loads nothing but this runtime. */
function distance(a: string, b: string): number {
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const current = [i + 1];
    for (let j = 0; j < b.length; j++) {
      current.push(Math.min(current[j]! + 1, previous[j + 1]! + 1, previous[j]! + Number(a[i] !== b[j])));
    }
    previous = current;
  }
  return previous[b.length]!;
}

export function nearest(name: string, names: Iterable<string>): string | undefined {
  let best: string | undefined;
  let least = Infinity;
  for (const other of names) {
    const edits = distance(name, other);
    if (edits < least) [best, least] = [other, edits];
  }
  return best;
}

/** One or two letters away. Names that short share nothing, such as `d` and `a`, are not. */
export function misspelt(name: string, names: Iterable<string>): string | undefined {
  const close = [...names].filter((other) => {
    const edits = distance(name, other);
    return edits > 0 && edits <= 2 && edits < Math.min(name.length, other.length);
  });
  return nearest(name, close);
}

/** Asks after a name that was nearly right. */
export function didYouMean(written: string, meant: string): string {
  const isNumbered = written.replace(/\d+$/, '') === meant.replace(/\d+$/, '');
  const renamed =
    ' A bundler such as esbuild numbers a parameter that shadows another name. It keeps the keys of an ' +
    'object pattern, so destructure: ({ ' +
    written.replace(/\d+$/, '') +
    ' }) => {}.';
  return `Did you mean "${meant}"?${isNumbered ? renamed : ''}`;
}

/** The end of every error about a name that was not found. */
export function describeNames(missing: string, names: Iterable<string>): string {
  const known = [...new Set(names)];
  if (known.length === 0) return 'There are no row names here.';
  return `The names are ${quoted(known)}. The nearest is "${nearest(missing, known)}".`;
}
