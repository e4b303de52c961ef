/** The calls that a transform writes into a loop. Outside collection they do nothing, since no test can be declared. */
import type { LoopCalls } from '../file/loop-calls.js';
import { collectingFile, currentFile } from '../runners/index.js';
import type { Site } from '../util/site.js';
import { type Fn, isSetOrMap } from '../util/values.js';
import type { Module } from './module.js';

const same = (value?: unknown): unknown => value;
const IDLE = { over: same, next: same, end: same, pause: same, resume: same };

export function loopCalls(module: Module): Record<string, (...args: never[]) => unknown> {
  /** Earlier formats wrapped only the loops that looked as if they declared tests. */
  const holdsTests = (site: Site): boolean => site.holdsTests || module.format < 3;

  function loopsFor(site: Site): LoopCalls | undefined {
    const file = currentFile();
    if (!file && holdsTests(site)) module.unsupported?.noteTable(site, undefined);
    return file && collectingFile(file)?.loopCalls;
  }

  function startLoop(text: string): object {
    const site = module.siteOf(text, startLoop);
    return loopsFor(site)?.startStatement(site, holdsTests(site)) ?? IDLE;
  }

  function eachItem(callback: unknown, text: string): unknown {
    const site = module.siteOf(text, eachItem);
    const list = site.needsBuiltin ? module.takeReceiver()?.holder : [];
    // Anyone's method can be named `map`, and has to get the user's very function.
    if (typeof callback !== 'function' || !(Array.isArray(list) || isSetOrMap(list))) return callback;
    return loopsFor(site)?.startCallback(site, holdsTests(site), callback as Fn) ?? callback;
  }

  function declared(result: unknown, text: string, title?: unknown): unknown {
    collectingFile()?.declare(module.siteOf(text, declared), title);
    return result;
  }

  const bind = (bound: object): object => collectingFile()?.loopCalls.bind(bound) ?? IDLE;

  return { startLoop, eachItem, bind, declared };
}
