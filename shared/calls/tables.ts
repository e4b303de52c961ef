/** The calls that a transform writes around a table. */
import { markedOf } from '../hooks/marked.js';
import type { Input } from '../rows/capture.js';
import { collectingFile, currentFile, hooksOf } from '../runners/index.js';
import { type List, parseSignature } from '../util/signature.js';
import type { Fn } from '../util/values.js';
import type { Module } from './module.js';

/** The rows behind each `const cases = it.each(rows)`. */
const stored = new WeakMap<object, Input>();

let mayHaveHooks = false;

/**
 * Called for a marked function or an extension, which may serve the tables of any module. Imports load before any
 * table is declared, so a suite that has neither, and no bare hook with a name of its own, meets no stand-in.
 */
export function expectHooks(): void {
  mayHaveHooks = true;
}

export function tableCalls(module: Module): Record<string, (...args: never[]) => unknown> {
  /** Only kept where there is no runner of ours. */
  let lastInput: Input | undefined;

  function begin(input: Input | undefined): void {
    const file = currentFile();
    if (!file) lastInput = input;
    else collectingFile(file)?.tableCalls.begin(input);
  }

  function store(table: unknown): unknown {
    const input = collectingFile()?.tableCalls.endStored() ?? lastInput;
    if (input && typeof table === 'function') stored.set(table, input);
    return table;
  }

  const signatures = new Map<string, List>();

  function callback(fn: unknown, signature?: string): unknown {
    const file = typeof fn === 'function' ? collectingFile() : undefined;
    if (!file) return fn;
    markedOf(fn)?.byName?.bring();
    const mayServeHooks = mayHaveHooks || file.hooks || module.asksBeyond(file.runner.ownArguments.names);
    if (!markedOf(fn) && !(mayServeHooks && file.tableCalls.current?.capture?.hasRows)) return fn;
    if (signature && !signatures.has(signature)) signatures.set(signature, parseSignature(signature));
    return hooksOf(file).callbacks.watch(fn as Fn, signature ? signatures.get(signature) : undefined);
  }

  function table(result: unknown, text: string, title?: unknown): unknown {
    const file = currentFile();
    if (!file) module.unsupported?.noteTable(module.siteOf(text, table), lastInput);
    else collectingFile(file)?.tableCalls.end(module.siteOf(text, table), title);
    return result;
  }

  return {
    each: (rows: unknown) => (begin({ method: 'each', args: [rows] }), rows),
    for: (rows: unknown) => (begin({ method: 'for', args: [rows] }), rows),
    eachTemplate: (...args: unknown[]) => (begin({ method: 'each', args }), args),
    forTemplate: (...args: unknown[]) => (begin({ method: 'for', args }), args),
    reuse: (value: unknown) => (begin(typeof value === 'function' ? stored.get(value) : undefined), value),
    store,
    callback,
    table,
  };
}
