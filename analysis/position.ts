import { originalPositionFor, type SourceMapInput, TraceMap } from '@jridgewell/trace-mapping';
import type * as t from '@babel/types';

/** Gives a node's `line:column` in what the user wrote, also when a compiler such as ts-jest ran first. */
export function positionsIn(code: string, inputMap?: SourceMapInput): (node: t.Node) => string {
  let map: TraceMap | undefined;
  return ({ loc }) => {
    if (!loc) return '1:1';
    const { line, column } = loc.start;
    const original = inputMap && originalPositionFor((map ??= new TraceMap(inputMap)), { line, column });
    if (original && original.line !== null) return `${original.line}:${original.column + 1}`;
    const byteOrderMark = line === 1 && code.startsWith('\uFEFF') ? 1 : 0;
    return `${line}:${column + 1 - byteOrderMark}`;
  };
}
