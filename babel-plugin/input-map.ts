import { originalPositionFor, type SourceMapInput, TraceMap } from '@jridgewell/trace-mapping';
import type { Point } from '../analysis/position.js';

export interface InputMap {
  toObject(): SourceMapInput;
}

/** Leads back to what the user wrote, where a compiler such as ts-jest ran first. */
export function originalsIn(inputMap: InputMap): (point: Point) => Point | undefined {
  const map = new TraceMap(inputMap.toObject());
  return ({ line, column }) => {
    const original = originalPositionFor(map, { line, column });
    return original.line === null ? undefined : original;
  };
}
