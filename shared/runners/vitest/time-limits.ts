/**
 * Lets a test's time limit be set once the file is collected. Vitest fixes the limit inside the test's function as the
 * test is declared, so it is given an object there, which turns into the current number whenever Vitest uses it.
 */
import { NEVER } from '../../util/timeout.js';
import type { Collector, Test } from './internals.js';

export class TimeLimits {
  /** The function that each test was declared with, which Vitest keeps to itself. */
  readonly handlers = new Map<Test, unknown>();
  private readonly limits = new WeakMap<Test, { ms: number }>();
  private readonly restorers = new Map<Collector, () => void>();

  /** Covers the tests that this scope, or one inside it, has yet to declare. */
  watch(collector: Collector): void {
    if (this.restorers.has(collector)) return;
    const { test, task, tasks } = collector;
    const declare = this.declare.bind(this, tasks);
    collector.test = {
      fn(title, ...others) {
        const options = others.find((other) => typeof other === 'object');
        const handler = others.find((other) => typeof other === 'function');
        // Two calls in this frame, because each frame of ours may push the user's out of the stack that locates a test.
        test.fn.call(this, title, ...others);
        const [timeout, finish] = declare(handler);
        test.fn.call(this, title, { ...options, timeout }, handler);
        finish();
      },
    };
    // Custom test functions, made with `createTaskCollector`, come this way.
    collector.task = (name, options) => {
      task(name, options);
      const [timeout, finish] = declare(options?.handler);
      task(name, { ...options, timeout });
      return finish();
    };

    // The callback of a `describe` runs only after the code around it.
    const watchInner = (inner: Collector | Test): unknown => inner.type === 'collector' && this.watch(inner);
    tasks.forEach(watchInner);
    const push = (inner: Collector | Test): number => (
      watchInner(inner),
      Array.prototype.push.call(tasks, inner)
    );
    Object.defineProperty(tasks, 'push', { value: push, configurable: true });

    this.restorers.set(collector, () => {
      Object.assign(collector, { test, task });
      Reflect.deleteProperty(tasks, 'push');
    });
  }

  /** Without isolation, the next file gets the same top-level collector. */
  stop(): void {
    for (const restore of this.restorers.values()) restore();
    this.restorers.clear();
  }

  set(test: Test, ms: number): boolean {
    const limit = this.limits.get(test);
    if (limit) limit.ms = test.timeout = ms;
    return limit !== undefined;
  }

  /** Takes out a test that was declared only to learn the limit that its options, tags and `describe` add up to. */
  private declare(tasks: Collector['tasks'], handler: unknown): [timeout: object, finish: () => Test] {
    const { timeout } = tasks.pop() as Test;
    const limit = { ms: timeout > 0 && timeout < NEVER ? timeout : NEVER };
    const finish = (): Test => {
      const test = Object.assign(tasks.at(-1) as Test, { timeout });
      this.limits.set(test, limit);
      this.handlers.set(test, handler);
      return test;
    };
    return [{ [Symbol.toPrimitive]: () => limit.ms }, finish];
  }
}
