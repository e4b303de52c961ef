/** For a function that the transform could not read. Its text is a hint, which leads to a warning at most. */

/** Up to the next bracket, which ends the parameters or is part of a default. */
const HEAD = /^(?:async )?([\w$]+)\s*=>|^[^(=]*\(([^()]*)/;
const WITH_DEFAULT = /(?:[\w$]+|\{[^{}]*\})\s*=\s*(?:\{[^{}]*\}|\[[^\]]*\]|[^,}]*)/g;
const PLAIN = /^[\w$,:{}\s]*$/;

/** A name with a default is left out: in a function from elsewhere, that is the mark of a set-up helper. */
export function withLikelyNames(site: string, fn: unknown): string {
  if (!/^[^(]* unread[ a-z]*$/.test(site) || typeof fn !== 'function' || fn.length === 0) return site;
  const [, only, list] = HEAD.exec(Function.prototype.toString.call(fn)) ?? [];
  const names = only ?? list?.replace(WITH_DEFAULT, '_');
  return names && PLAIN.test(names) ? `${site} (${names})` : site;
}
