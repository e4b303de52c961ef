/** Tells from the stack which test file's code is running. */
import type * as path from 'node:path';
import type * as url from 'node:url';
import { builtin } from './internals.js';

/** What a stack calls the file, as CommonJS and as an ES module. */
export function namesOf(file: string): string[] {
  const name = (builtin('path') as typeof path | undefined)?.resolve(file);
  return name === undefined ? [] : [name, (builtin('url') as typeof url).pathToFileURL(name).href];
}

/** The file of each frame, innermost first. */
export function namesOnStack(): string[] {
  const { prepareStackTrace, stackTraceLimit } = Error;
  Error.prepareStackTrace = (_, frames) => frames.map((frame) => frame.getFileName()?.split('?')[0] ?? '');
  Error.stackTraceLimit = 50;
  try {
    return new Error().stack as unknown as string[];
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  }
}

/** False in the top-level code of a module that the file loads, since Node's loader stands between the two. */
export function isCalledFrom(file: string): boolean {
  const names = namesOf(file);
  return names.includes(namesOnStack().find((name) => names.includes(name) || name.startsWith('node:'))!);
}
