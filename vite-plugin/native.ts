/**
 * Reads a file with the native parser of Vite 8. Loading Babel's parser and running it cold would cost a short run more
 * than all the rest of this plugin.
 */
import type * as t from '@babel/types';
import { type EstreeNode, fromEstree } from '../analysis/estree.js';
import { mayHaveCoverageHint } from '../analysis/hints.js';

export type NativeParse = (code: string, options: object) => unknown;

/** `undefined` leaves the file to Babel's parser. */
export function parseNatively(parse: NativeParse, code: string, filename: string): t.Program | undefined {
  // This tree has no comments.
  if (mayHaveCoverageHint(code)) return undefined;
  const lang = /\.[cm]?ts$/.test(filename) ? 'ts' : filename.endsWith('.tsx') ? 'tsx' : 'jsx';
  try {
    return fromEstree(parse(code, { lang, preserveParens: true }) as EstreeNode);
  } catch {
    return undefined;
  }
}
