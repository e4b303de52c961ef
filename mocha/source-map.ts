/** Reads and writes the source map at the end of a file's text. */
import type { EncodedSourceMap } from '@jridgewell/trace-mapping';
import { basename } from 'node:path';

/** In parts, or tools would take it for the map of this file. */
const COMMENT = ['//#', 'sourceMappingURL='].join(' ');

export interface Mapped {
  /** The text ahead of the comment. */
  body: string;
  map: EncodedSourceMap;
}

export const hasMap = (code: string): boolean => code.includes(`\n${COMMENT}`);

/** `body` ends with a line break. */
export const withMap = (body: string, map: object): string =>
  `${body}${COMMENT}data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString('base64')}`;

/** The map that a compiler has just made from `filename`, as opposed to one that a build step left in the file. */
export function compilersMap(code: string, filename: string): Mapped | undefined {
  const start = code.lastIndexOf(COMMENT);
  const [, data] = (start >= 0 && /^[^,\n]*;base64,([\w+/=]+)\s*$/.exec(code.slice(start))) || [];
  if (!data) return undefined;
  try {
    const map = JSON.parse(Buffer.from(data, 'base64').toString()) as EncodedSourceMap;
    const [source, ...others] = map.sources as [string, ...string[]];
    const isOwn =
      !source.startsWith('..') &&
      [source, decodeURI(source)].some((path) => basename(path) === basename(filename));
    return isOwn && others.length === 0 ? { body: code.slice(0, start), map } : undefined;
  } catch {
    return undefined;
  }
}
