/** Applies a plan to Vitest's hook lists. */
import type { FileHooks } from '../../file/file-hooks.js';
import type { RegisteredHook } from '../../file/hook-path.js';
import type { Plan } from '../../file/plan.js';
import { unsuppliedIn, wrappersOwn } from '../../hooks/bare.js';
import type { Hook } from '../../hooks/hook.js';
import { parametersAfterRow } from '../../hooks/marked-callback.js';
import { markedOf } from '../../hooks/marked.js';
import { keysNeeded } from '../../hooks/run.js';
import { warnOfMissedRow } from '../../hooks/warnings.js';
import type { Call, Task } from '../../model/task.js';
import type { Action } from '../../util/stand-in.js';
import { NEVER } from '../../util/timeout.js';
import { type Fn, isPlainObject } from '../../util/values.js';
import { callForSuite, callForTest, textAskingFor } from './call.js';
import {
  type Api,
  type Context,
  hasSuiteContext,
  isReadingFixtures,
  type Suite,
  type Test,
} from './internals.js';
import type { Lifecycle } from './lifecycle.js';

/** Among the arguments that Vitest itself passes to a per-test hook. */
const contextIn = ({ isAround }: Hook, args: unknown[]): Context => args[isAround ? 1 : 0] as Context;

export class HookLists {
  constructor(
    private readonly api: Api,
    private readonly hooks: FileHooks,
    private readonly lifecycle: Lifecycle,
  ) {}

  /** Nothing can be restored, as Vitest keeps a hook's function to itself. A needless stand-in passes calls straight on. */
  apply({ connected, added }: Plan): void {
    const listOf = (scope: object, kind: string): Fn[] => this.api.getHooks(scope as Suite)[kind]!;
    const fns = new Map<RegisteredHook, Fn>();
    for (const registered of connected) {
      const { hook, received } = registered;
      const list = listOf(hook.home.task, hook.kind);
      const index = list.indexOf(received.entry as Fn);
      const fn = hook.site.isUnread
        ? this.checkKeys(registered)
        : this.afterStep(hook, this.connect(registered));
      // Vitest keeps the timeouts on the function.
      if (index >= 0) fns.set(registered, (list[index] = Object.assign(fn, received.entry)));
      if (index >= 0 && hook.isAround && this.hooks.ahead?.precedes(hook))
        list.splice(index, 0, this.stepAround(hook));
    }
    for (const { scope, kind, method, hooks } of added)
      listOf(scope, kind)[method](...hooks.flatMap((registered) => fns.get(registered) ?? []));
  }

  /** The last `beforeEach` of its own suite is the last thing that Vitest runs before a test. */
  addStepBeforeBodies(handlers: ReadonlyMap<Test, unknown>): void {
    const { ahead, callbacks, nodeOf } = this.hooks;
    if (!ahead) return;
    for (const [test, handler] of handlers) {
      const marked = markedOf(handler);
      if (marked) ahead.bodies.set(test, parametersAfterRow(marked, 0));
    }
    for (const [test, { marked }] of callbacks.marked)
      ahead.bodies.set(test, parametersAfterRow(marked, nodeOf(test).row?.values.length ?? 0));

    const suiteOf = (test: Test): Suite => test.suite ?? test.file;
    for (const suite of new Set(Array.from(ahead.bodies.keys(), (test) => suiteOf(test as Test)))) {
      this.api.getHooks(suite).beforeEach!.push((context) => {
        const { task } = context as Context;
        return suiteOf(task) === suite ? ahead.ofTest(task) : undefined;
      });
    }
  }

  /** Vitest starts a hook's timer inside the function that it keeps for the hook. */
  private afterStep(hook: Hook, fn: Fn): Fn {
    const { ahead } = this.hooks;
    if (!ahead?.precedes(hook) || hook.isAround) return fn;
    const taskIn = (args: unknown[]): Task =>
      hook.isPerTest ? contextIn(hook, args).task : (args.at(-1) as Suite);
    return (...args) => ahead.ofHook(hook, taskIn(args)).then(() => fn(...args));
  }

  /** An `aroundEach` is timed from outside, so the step is another one around it. */
  private stepAround(hook: Hook): Fn {
    const step: Fn = (...args) =>
      this.hooks.ahead!.ofHook(hook, contextIn(hook, args).task).then(() => (args[0] as Fn)());
    return Object.assign(step, { [Symbol.for('VITEST_AROUND_TIMEOUT')]: NEVER });
  }

  /** `args` are what the hook's function was called with, by Vitest or by a wrapper. */
  run(hook: Hook, task: Test | Suite, self: unknown, args: unknown[]): unknown {
    const call = this.callOf(hook, task, self, args);
    const run = (): unknown => this.hooks.runHook(hook, task, call, () => hook.fn.apply(self, args));
    return hook.kind === 'aroundEach' && hook.hasRowNames ? this.lifecycle.around(task as Test, run) : run();
  }

  callOf(hook: Hook, task: Test | Suite, self: unknown, args: unknown[]): Call {
    const leading = hook.isAround ? args.slice(0, 1) : [];
    const others = hook.isAround ? args.slice(1) : args;
    const context = hook.isPerTest
      ? (task as Test).context
      : this.suiteContextIn(hook, others, task as Suite);
    const call = hook.isPerTest
      ? callForTest(self, leading, context as Context)
      : callForSuite(self, leading, task as Suite, context);
    const suite = hook.isPerTest ? (task.suite ?? task.file) : task;
    call.hasContext = others.includes(hook.isPerTest ? context : suite);
    if (others.length !== 1 || others[0] !== context)
      call.fromWrapper = wrappersOwn(hook, others, (value) => value === context || value === suite);
    return call;
  }

  /** It stands before the suite. Where a wrapper passed it on alone, it is known by having no keys or no prototype. */
  private suiteContextIn(hook: Hook, args: unknown[], suite: Suite): unknown {
    if (!hasSuiteContext(this.api)) return undefined;
    if (args.at(-1) === suite && args.length > 1) return args.at(-2);
    const isLikely = (value: unknown): boolean =>
      isPlainObject(value) && (Object.getPrototypeOf(value) === null || Object.keys(value).length === 0);
    return (hook.isBehindHelper ? undefined : args.findLast(isLikely)) ?? {};
  }

  /** A fixture is in the context only once the hook has asked for it. Those of `test.beforeAll` never show. */
  private checkKeys({ hook, received }: RegisteredHook): Fn {
    return async (...args) => {
      try {
        return await (received.entry as Fn)(...args);
      } finally {
        const task = hook.isPerTest ? contextIn(hook, args).task : (hook.home.task as Suite);
        if (hook.isPerTest || !hook.isOnTest)
          warnOfMissedRow(hook, unsuppliedIn(hook, this.callOf(hook, task, undefined, args)));
      }
    };
  }

  private connect(registered: RegisteredHook): Fn {
    const { hooks } = this;
    const { hook, path, received } = registered;
    const vitestsOwn = received.entry as Fn;
    const actionFor =
      (task: Test | Suite): Action =>
      (self, args) =>
        this.run(hook, task, self, args);
    const relay = (task: Test | Suite, args: unknown[], action: Action): unknown =>
      hooks.relayHook(registered, task, () => vitestsOwn(...args), action, {
        key: hook.isPerTest ? (task as Test).context : task,
        runnersCall: () => this.callOf(hook, task, undefined, args),
      });
    const askFor = (keys: readonly string[]): void => {
      const text = hook.hasRowNames ? textAskingFor(keys, hook.isAround) : undefined;
      // A helper may read the text too, and has to get the function's own.
      path.text = () => (!hook.isBehindHelper || isReadingFixtures() ? text : undefined);
    };
    // A plain `beforeAll` has no fixtures, and fails if its text asks for any.
    const allKeys = hook.isPerTest || hook.isOnTest ? hook.parameters.keys : [];
    askFor(allKeys);
    if (!hook.isPerTest) {
      return (...args) => relay(args.at(-1) as Suite, args, actionFor(args.at(-1) as Suite));
    }

    return (...args) => {
      const context = contextIn(hook, args);
      const { task } = context;
      const keys =
        hook.hasRowNames && !hook.isBehindHelper && allKeys.length > 0
          ? keysNeeded(hook, hooks.nodeOf(task), callForTest(undefined, [], context))
          : allKeys;
      const callAsking = (wanted: readonly string[], action: Action): unknown => {
        if (allKeys.length > 0) askFor(wanted);
        return relay(task, args, action);
      };
      if (keys.length === 0 || keys.length === allKeys.length) return callAsking(keys, actionFor(task));
      // If those keys turn out to be fixtures, the hook fits after all and needs the others too.
      return callAsking(keys, (self, given) =>
        keys.every((key) => key in context)
          ? callAsking(allKeys, actionFor(task))
          : actionFor(task)(self, given),
      );
    };
  }
}
