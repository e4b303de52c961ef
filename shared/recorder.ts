/** The functions that a transformed module calls. docs/internals.md lists the calls. */
import { currentFile, looksSupported, SUPPORTED } from './detect.js';
import type { TestFile } from './file.js';
import { candidatesOf } from './hooks/bare.js';
import { Hook } from './hooks/hook.js';
import { Parameters } from './hooks/parameters.js';
import { mark, markedOf, notCalledByRunner } from './marked.js';
import type { Fn } from './model.js';
import { Site } from './site.js';
import { Capture, type Input } from './tables/capture.js';
import { Unsupported } from './unsupported.js';
import { textAskingFor } from './vitest/call.js';

/** The rows behind each `const cases = it.each(rows)`. */
const stored = new WeakMap<object, Input>();

/** Once tests run, the runner has its own errors for a table or a hook, and we keep out of the way. */
function collectingFile(): TestFile | undefined {
  const file = currentFile();
  return file?.isCollected ? undefined : file;
}

function begin(input: Input | undefined): void {
  const file = collectingFile();
  file?.captures.push(new Capture(file, input));
}

/** A table call that threw inside a `describe` callback leaves its capture above the one that is ending. */
function end({ captures, runner }: TestFile): Capture | undefined {
  const scope = runner.currentScope();
  while (captures.length > 0 && captures.at(-1)!.scope !== scope) captures.pop();
  return captures.pop();
}

function each(rows: unknown): unknown {
  begin({ method: 'each', args: [rows] });
  return rows;
}

function forRows(rows: unknown): unknown {
  begin({ method: 'for', args: [rows] });
  return rows;
}

function eachTemplate(...args: unknown[]): unknown[] {
  begin({ method: 'each', args });
  return args;
}

function forTemplate(...args: unknown[]): unknown[] {
  begin({ method: 'for', args });
  return args;
}

function store(table: unknown): unknown {
  const file = currentFile();
  const input = file && end(file)?.input;
  if (input && typeof table === 'function') stored.set(table, input);
  return table;
}

function reuse(table: unknown): unknown {
  begin(typeof table === 'function' ? stored.get(table) : undefined);
  return table;
}

function callback(fn: unknown): unknown {
  const capture = collectingFile()?.captures.at(-1);
  return capture && typeof fn === 'function' ? capture.adopt(fn as Fn) : fn;
}

function markAt(site: Site, fn: Fn): Fn {
  const marked = { fn, site };
  // The adapter must be listening by the end of collection, to find this among the tests and hooks.
  currentFile();
  function unseen(this: unknown, ...args: unknown[]): unknown {
    const file = currentFile();
    if (file?.isCollected) return file.runner.callUnseen(marked, this, args);
    if (file) throw notCalledByRunner(site);
    throw site.error(`the function marked at ${site} needs one of the supported runners: ${SUPPORTED}.`);
  }
  // The keys stand twice, because Vitest reads the second parameter of an `around` hook and the first of any other.
  const toString = (): string => textAskingFor(Parameters.of(site, 0).keys).replace(/\{.*?\}/, '$&, $&');
  return mark(Object.assign(unseen, { toString }), marked);
}

export function createRecorder(): object {
  const sites = new Map<string, Site>();
  let unsupported: Unsupported | undefined;

  function siteOf(text: string, callee: (...args: never[]) => unknown): Site {
    let site = sites.get(text);
    if (!site) sites.set(text, (site = new Site(text, sites, callee)));
    return site;
  }

  function table(result: unknown, text: string, title?: unknown): unknown {
    const file = currentFile();
    if (file) end(file)?.pair(siteOf(text, table), title);
    else if (looksSupported()) (unsupported ??= new Unsupported()).noteTable(siteOf(text, table));
    return result;
  }

  /** `record` is the hook's kind, and then its site if the transform could read the function. */
  function hook(fn: unknown, record: string): unknown {
    const [kind, text] = record.split(/ (.*)/s);
    const marked = markedOf(fn);
    const site = marked?.site ?? (text === undefined ? undefined : siteOf(text, hook));
    if (!site || typeof fn !== 'function') return fn;
    const file = currentFile();
    if (!file && !marked && looksSupported()) (unsupported ??= new Unsupported()).noteHook(site);
    if (!file || file.isCollected) return fn;

    const scope = file.runner.currentScope();
    const added = new Hook(file, marked?.fn ?? (fn as Fn), site, kind!, Boolean(marked), scope);
    if (!marked && candidatesOf(added).length === 0) return fn;
    file.hooks.push(added);
    return file.runner.adoptHook(added);
  }

  const marked = (fn: Fn, text: string): Fn => markAt(siteOf(text, marked), fn);

  return { callback, each, eachTemplate, for: forRows, forTemplate, hook, marked, reuse, store, table };
}
