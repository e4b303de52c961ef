/** Measures the time that each test spends in row hooks, providers and the steps of extensions. */
import type { Observer } from '../listener.js';
import type { Call, Task } from '../model/task.js';
import type { Builtin } from '../util/async-context.js';
import type { Fn } from '../util/values.js';

/** Taken now, before a test can fake it. */
const { performance: globalPerformance } = globalThis;

/** Other thenables, such as query builders, would run again for each call of `then`. */
const isPromise = (value: unknown): value is Promise<unknown> =>
  Object.prototype.toString.call(value) === '[object Promise]';

export class SetupClock {
  /** Steps nest, as a provider does in a hook, and only the outermost counts. */
  private readonly running = new Map<Task, { steps: number; since: number; isInBody: boolean }>();
  /** The tests whose values are being built ahead of their hook or function. */
  private readonly beforeBody = new Set<Task>();
  private readonly now: () => number;

  constructor(
    readonly observer: Observer,
    builtin: Builtin,
  ) {
    const { performance = globalPerformance } = (builtin('perf_hooks') ?? {}) as {
      performance?: Performance;
    };
    this.now = performance.now.bind(performance);
  }

  /** Until `step` returns, or its promise settles. */
  time<Result>(test: Task, isInBody: boolean, step: () => Result): Result {
    const stop = this.start(test, isInBody && !this.beforeBody.has(test));
    let result: Result | undefined;
    try {
      return (result = step());
    } finally {
      if (isPromise(result)) result.then(stop, stop);
      else stop();
    }
  }

  /** For providers that run neither in a hook nor in the test's function. */
  outsideBody(test: Task, build: () => Promise<unknown>): Promise<unknown> {
    this.beforeBody.add(test);
    return build().finally(() => this.beforeBody.delete(test));
  }

  /** An `around` hook does not count while it runs the test. */
  async timeAround(test: Task, runTest: Fn, hook: (runTest: Fn) => unknown): Promise<unknown> {
    let stop = this.start(test, false);
    try {
      return await hook(async () => {
        stop();
        try {
          return await runTest();
        } finally {
          stop = this.start(test, false);
        }
      });
    } finally {
      stop();
    }
  }

  /** A hook that is given `done` lasts until it calls that. */
  watchDone(test: Task, call: Call): Call {
    const own = (name: string): unknown => {
      const value = call.own(name);
      if (name !== 'done' || typeof value !== 'function') return value;
      const stop = this.start(test, false);
      return new Proxy(value as Fn, { apply: (done, self, args) => (stop(), done.apply(self, args)) });
    };
    return { ...call, own };
  }

  /** The result stops the step, the first time that it is called. */
  private start(test: Task, isInBody: boolean): () => void {
    const span = this.running.get(test) ?? { steps: 0, since: this.now(), isInBody };
    this.running.set(test, span);
    span.steps++;
    let isStopped = false;
    return () => {
      if (isStopped) return;
      isStopped = true;
      if (--span.steps > 0) return;
      this.running.delete(test);
      this.observer.spent(test, this.now() - span.since, span.isInBody);
    };
  }
}
