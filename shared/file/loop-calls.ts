/** The two forms of a loop: a `for` statement, and the callback of `.forEach` or `.map`. */
import { Items } from '../rows/loop-items.js';
import type { Iteration, Loop, Loops } from '../rows/loop.js';
import { bind, fromObject, type Names, snapshot } from '../rows/names.js';
import type { Site } from '../util/site.js';
import { standInFor } from '../util/stand-in.js';
import type { Fn } from '../util/values.js';

/** An iteration lasts until the next one begins, so `continue` and `break` need no calls. */
class Statement {
  private iteration: Iteration | undefined;
  private items: Items | undefined;

  constructor(
    private readonly loops: Loops,
    private readonly loop: Loop,
  ) {}

  over(iterable: unknown): unknown {
    return (this.items = new Items(iterable)).iterable;
  }

  next(bound: object): void {
    this.end();
    const { isCounted, destructures } = this.loop.site;
    const values = this.items ? [this.items.take()] : Object.values(bound);
    // What a pattern binds is a part of the item, and the keys of a part are no names.
    const isWhole = this.items !== undefined || !(isCounted || destructures);
    this.iteration = this.loop.next(values, isWhole ? values[0] : undefined, () => fromObject(bound));
    this.loops.enter(this.iteration);
  }

  end(): void {
    if (this.iteration) this.loops.leave(this.iteration);
  }
}

export class LoopCalls {
  /** The iteration whose callback has just been called. */
  private starting: Iteration | undefined;

  constructor(
    private readonly loops: Loops,
    private readonly file: { readonly isCollected: boolean },
  ) {}

  startStatement(site: Site, holdsTests: boolean): Statement {
    return new Statement(this.loops, this.loops.start(site, holdsTests));
  }

  /** Gives what the list's method gets in place of `callback`. */
  startCallback(site: Site, holdsTests: boolean, callback: Fn): Fn {
    const { loops, file } = this;
    const loop = loops.start(site, holdsTests);

    const iterate = (self: unknown, args: unknown[]): unknown => {
      const names = (): Names => snapshot(bind(site.signature, args, (reason) => loop.table.refuse(reason)));
      // The callback may change the item that it has destructured. A long loop over mere data is spared the copy.
      const early = site.destructures && (holdsTests || !loop.seemsIdle) ? names() : undefined;
      const iteration = loop.next(args.slice(0, 1), args[0], early ? () => early : names);
      loops.enter(iteration);
      this.starting = iteration;
      try {
        const result = callback.apply(self, args);
        // The last stretch of an async callback ends with no call of ours.
        if (iteration.openAtPause) return Promise.resolve(result).finally(() => loops.endStretch(iteration));
        return result;
      } finally {
        this.starting = undefined;
        loops.leave(iteration);
      }
    };
    return standInFor(callback, iterate, { isNeeded: () => !file.isCollected });
  }

  /** For a callback with defaults, which only its body sees, or with `await`, at which other iterations take turns. */
  bind(bound: object): Record<'pause' | 'resume', (value: unknown) => unknown> | undefined {
    const { loops, starting } = this;
    if (!starting) return undefined;
    this.starting = undefined;
    starting.names = () => fromObject(bound);
    return {
      pause: (value) => (loops.pause(starting), value),
      resume: (value) => (loops.resume(starting), value),
    };
  }
}
