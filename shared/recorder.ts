/** The `_eachHooks` object of a transformed module. docs/internals.md lists the calls. */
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

export class Recorder {
  private readonly sites = new Map<string, Site>();
  private unsupported: Unsupported | undefined;

  each<Rows>(rows: Rows): Rows {
    begin({ method: 'each', args: [rows] });
    return rows;
  }

  for<Rows>(rows: Rows): Rows {
    begin({ method: 'for', args: [rows] });
    return rows;
  }

  eachTemplate(...args: unknown[]): unknown[] {
    begin({ method: 'each', args });
    return args;
  }

  forTemplate(...args: unknown[]): unknown[] {
    begin({ method: 'for', args });
    return args;
  }

  store<Value>(table: Value): Value {
    const file = currentFile();
    const input = file && end(file)?.input;
    if (input && typeof table === 'function') stored.set(table, input);
    return table;
  }

  reuse<Value>(table: Value): Value {
    begin(typeof table === 'function' ? stored.get(table) : undefined);
    return table;
  }

  callback(fn: unknown): unknown {
    const capture = collectingFile()?.captures.at(-1);
    return capture && typeof fn === 'function' ? capture.adopt(fn as Fn) : fn;
  }

  table<Result>(result: Result, site: string, title?: unknown): Result {
    const file = currentFile();
    if (file) end(file)?.pair(this.siteOf(site, this.table), title);
    else if (looksSupported())
      (this.unsupported ??= new Unsupported()).noteTable(this.siteOf(site, this.table));
    return result;
  }

  hook(fn: unknown, kind: string, text?: string): unknown {
    const marked = markedOf(fn);
    const site = marked?.site ?? (text === undefined ? undefined : this.siteOf(text, this.hook));
    if (!site || typeof fn !== 'function') return fn;
    const file = currentFile();
    if (!file && !marked && looksSupported()) (this.unsupported ??= new Unsupported()).noteHook(site);
    if (!file || file.isCollected) return fn;

    const hook = new Hook(
      file,
      marked?.fn ?? (fn as Fn),
      site,
      kind,
      Boolean(marked),
      file.runner.currentScope(),
    );
    if (!marked && candidatesOf(hook).length === 0) return fn;
    file.hooks.push(hook);
    return file.runner.adoptHook(hook);
  }

  marked(fn: Fn, text: string): Fn {
    const site = this.siteOf(text, this.marked);
    const marked = { fn, site };
    // Jest's adapter must be listening by the end of collection, to find this among the tests and hooks.
    currentFile();
    function unseen(this: unknown, ...args: unknown[]): unknown {
      const file = currentFile();
      if (file?.isCollected) return file.runner.callUnseen(marked, this, args);
      if (file) throw notCalledByRunner(site);
      throw site.error(`the function marked at ${site} needs one of the supported runners: ${SUPPORTED}.`);
    }
    const toString = (): string => textAskingFor(Parameters.of(site, 0).keys).replace(/\{.*?\}/, '$&, $&');
    return mark(Object.assign(unseen, { toString }), marked);
  }

  private siteOf(text: string, callee: (...args: never[]) => unknown): Site {
    let site = this.sites.get(text);
    if (!site) this.sites.set(text, (site = new Site(text, this, callee)));
    return site;
  }
}
