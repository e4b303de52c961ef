/** Connects row hooks to Vitest's hook lists. */
import type { Hook } from '../hooks/hook.js';
import { innerFirst, visitorsByRow } from '../hooks/once-per-row.js';
import type { Fn } from '../model.js';
import type { Api, Collector, Context, Suite } from './api.js';
import { callForSuite, callForTest, textAskingFor } from './call.js';
import type { Lifecycle } from './lifecycle.js';

export class Hooks {
  /** Each once-per-row hook as Vitest wrapped it, with its timeout and fixtures. */
  private readonly wrapped = new Map<Hook, Fn>();
  private stopListening: (() => void) | undefined;

  constructor(
    private readonly api: Api,
    private readonly lifecycle: Lifecycle,
  ) {}

  adopt(hook: Hook, collector: Collector): Fn {
    this.stopListening?.();
    if (!hook.isPerTest) this.listenFor(hook, collector);
    const run = (self: unknown, args: unknown[]): unknown => this.run(hook, self, args);
    function standIn(this: unknown, ...args: unknown[]): unknown {
      return run(this, args);
    }
    // A plain `beforeAll` has no fixtures, and fails if its text asks for any.
    const keys = hook.isPerTest || hook.isOnTest ? hook.parameters.keys : [];
    const toString = (): string => (hook.isRowHook ? textAskingFor(keys, hook.isAround) : hook.fn.toString());
    return Object.assign(standIn, { toString });
  }

  run(hook: Hook, self: unknown, args: unknown[]): unknown {
    const leading = hook.isAround ? args.slice(0, 1) : [];
    if (!hook.isPerTest) return hook.run(args.at(-1) as Suite, callForSuite(self, leading, args), args);
    const context = args[leading.length] as Context;
    const run = (): unknown => hook.run(context.task, callForTest(self, leading, context), args);
    return hook.isAround ? this.lifecycle.around(context.task, run) : run();
  }

  /** Adds the hooks from outside each `describe` row to that row's own. */
  install(sequence: string | undefined): void {
    this.stopListening?.();
    for (const kind of ['aroundAll', 'beforeAll', 'afterAll']) {
      for (const [{ task }, visitors] of visitorsByRow([...this.wrapped.keys()], kind)) {
        const own = this.api.getHooks(task as Suite)[kind]!;
        const wrappedOf = (hook: Hook): Fn => this.wrapped.get(hook)!;
        // By default Vitest runs the after hooks in reverse.
        if (kind === 'afterAll' && sequence === 'list') own.push(...innerFirst(visitors).map(wrappedOf));
        else own.unshift(...visitors.map(wrappedOf));
      }
    }
  }

  /** The top level's hook list cannot be reached before the file is collected, so the hook is caught on its way in. */
  private listenFor(hook: Hook, collector: Collector): void {
    const { on } = collector;
    this.stopListening = () => {
      collector.on = on;
      this.stopListening = undefined;
    };
    collector.on = (kind, ...fns) => {
      this.stopListening?.();
      if (kind === hook.kind) this.wrapped.set(hook, fns[0]!);
      on.call(collector, kind, ...fns);
    };
  }
}
