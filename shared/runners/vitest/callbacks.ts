/** Tells which test a table's callback is being called for. */
import type { FileHooks } from '../../file/file-hooks.js';
import type { MarkedCallback } from '../../file/runner.js';
import { parametersAfterRow } from '../../hooks/marked-callback.js';
import { standInFor } from '../../util/stand-in.js';
import type { Fn } from '../../util/values.js';
import { callForTest, textAskingFor } from './call.js';
import { type Collector, type Context, type Test, wrapHandlers } from './internals.js';

export class Callbacks {
  /** The test whose function is on the stack right now. */
  calling: Test | undefined;
  /** Concurrent tests whose function is yet to be called, so that no call of a callback can be theirs. */
  readonly notStarted = new WeakSet<Test>();

  constructor(private readonly hooks: FileHooks) {}

  prepareTable(collector: Collector, callback: MarkedCallback | undefined): () => void {
    const { hooks } = this;
    const start = collector.tasks.length;
    if (callback) hooks.expect(parametersAfterRow(callback.marked, 0).asks);
    // Tests that run one at a time need no help. Of concurrent ones, the first is the one that is left over.
    const isWanted = (): boolean =>
      !hooks.file.isCollected &&
      Boolean(callback ?? (collector.tasks[start] as Test | undefined)?.concurrent);
    let wrapped = 0;
    const stop = wrapHandlers(collector, isWanted, (handler) => (wrapped++, this.wrap(handler, callback)));
    return () => {
      stop();
      // Where our frame has pushed the user's out of the stack.
      const [first, ...others] = callback ? [] : (collector.tasks.slice(start) as Test[]);
      if (first?.concurrent && first.location) for (const test of others) test.location ??= first.location;
      if (wrapped === others.length) for (const test of others) this.notStarted.add(test);
    };
  }

  private wrap(handler: Fn, callback: MarkedCallback | undefined): Fn {
    const call = (context: Context): unknown => {
      this.calling = context.task;
      this.notStarted.delete(context.task);
      try {
        return handler(context);
      } finally {
        this.calling = undefined;
      }
    };
    const isNeeded = (): boolean => this.hooks.givesRows;
    if (!callback) return standInFor(handler, (_, [context]) => call(context as Context), { isNeeded });

    const { marked, relay } = callback;
    const withTest = (context: Context): unknown =>
      relay.through(
        context.task,
        () => call(context),
        (self, args) => {
          const row = args.at(-1) === context ? args.slice(0, -1) : args;
          return this.hooks.runMarkedCallback(marked, context.task, callForTest(self, row, context));
        },
      );
    return Object.assign(withTest as Fn, {
      toString: () => textAskingFor(parametersAfterRow(marked, 1).keys),
    });
  }
}
