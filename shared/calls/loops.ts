/** The calls that a transform writes into a loop. Outside collection they do nothing, since no test can be declared. */
import type { Iteration, Loop, Loops } from '../rows/loop.js';
import { bind, fromObject, snapshot } from '../rows/names.js';
import { collectingFile, currentFile } from '../runners/index.js';
import type { Site } from '../util/site.js';
import { standInFor } from '../util/stand-in.js';
import type { Fn } from '../util/values.js';
import { Items } from './loop-items.js';
import type { Module } from './module.js';

/** A `for` statement. An iteration lasts until the next one begins, so `continue` and `break` need no calls. */
class Statement {
  private iteration: Iteration | undefined;
  private items: Items | undefined;

  constructor(
    private readonly loops: Loops,
    private readonly loop: Loop,
    private readonly site: Site,
  ) {}

  over(iterable: unknown): unknown {
    return (this.items = new Items(iterable)).iterable;
  }

  next(bound: object): void {
    this.end();
    const values = this.items ? [this.items.take()] : Object.values(bound);
    this.iteration = this.loop.next(values, fromObject(bound), !this.site.isCounted);
    this.loops.enter(this.iteration);
  }

  end(): void {
    if (this.iteration) this.loops.leave(this.iteration);
  }
}

const same = (value?: unknown): unknown => value;
const IDLE = { over: same, next: same, end: same, pause: same, resume: same };

export function loopCalls(module: Module): Record<string, (...args: never[]) => unknown> {
  /** The iteration whose callback has just been called. */
  let starting: { loops: Loops; iteration: Iteration } | undefined;

  function begin(site: Site): { loops: Loops; loop: Loop } | undefined {
    if (!currentFile()) module.unsupported.noteTable(site, undefined);
    const loops = collectingFile()?.loops;
    return loops && { loops, loop: loops.start(site) };
  }

  function startLoop(text: string): Statement | typeof IDLE {
    const site = module.siteOf(text, startLoop);
    const begun = begin(site);
    return begun ? new Statement(begun.loops, begun.loop, site) : IDLE;
  }

  function eachItem(callback: unknown, text: string): unknown {
    const site = module.siteOf(text, eachItem);
    const begun = typeof callback === 'function' ? begin(site) : undefined;
    if (!begun) return callback;
    const { loops, loop } = begun;
    return standInFor(callback as Fn, (self, args) => {
      if (!collectingFile()) return (callback as Fn).apply(self, args);
      const iteration = loop.next(
        args.slice(0, 1),
        snapshot(bind(site.signature, args, loop.table.refuse)),
        true,
      );
      loops.enter(iteration);
      starting = { loops, iteration };
      try {
        const result = (callback as Fn).apply(self, args);
        // The last stretch of an async callback ends with no call of ours.
        if (iteration.openAtPause) return Promise.resolve(result).finally(() => loops.endStretch(iteration));
        return result;
      } finally {
        starting = undefined;
        loops.leave(iteration);
      }
    });
  }

  /** For a callback with defaults, which only its body sees, or with `await`, at which other iterations take turns. */
  function bindItem(bound: object): Pick<typeof IDLE, 'pause' | 'resume'> {
    if (!starting) return IDLE;
    const { loops, iteration } = starting;
    starting = undefined;
    iteration.bound = fromObject(bound);
    return {
      pause: (value) => (loops.pause(iteration), value),
      resume: (value) => (loops.resume(iteration), value),
    };
  }

  function declared(result: unknown, text: string, title?: unknown): unknown {
    collectingFile()?.loops.declare(module.siteOf(text, declared), title);
    return result;
  }

  return { startLoop, eachItem, bind: bindItem, declared };
}
