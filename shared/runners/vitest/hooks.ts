/** Connects row hooks to Vitest's hook lists. */
import type { RegisteredHook } from '../../file/registered-hooks.js';
import type { TestFile } from '../../file/test-file.js';
import { unsuppliedIn, wrappersOwn } from '../../hooks/bare.js';
import type { Hook } from '../../hooks/hook.js';
import { innerFirst, outerHooksByRow } from '../../hooks/once-per-row.js';
import { keysNeeded } from '../../hooks/run.js';
import { warnOfMissedRow } from '../../hooks/warnings.js';
import type { Call } from '../../model/task.js';
import type { Action } from '../../util/stand-in.js';
import { type Fn, isObject } from '../../util/values.js';
import { callForSuite, callForTest, textAskingFor } from './call.js';
import {
  type Api,
  type Context,
  hasSuiteContext,
  isContext,
  isSuite,
  type Suite,
  type Test,
} from './internals.js';
import type { Lifecycle } from './lifecycle.js';

export class Hooks {
  constructor(
    private readonly api: Api,
    private readonly file: TestFile,
    private readonly lifecycle: Lifecycle,
  ) {}

  install(sequence: string | undefined): void {
    const { api, file } = this;
    const connected = new Map<Hook, Fn>();
    const replace = ({ hook, received }: RegisteredHook, fn: Fn): boolean => {
      const list = api.getHooks(hook.home.task as Suite)[hook.kind]!;
      const index = list.indexOf(received.entry as Fn);
      // Vitest keeps the timeouts on the function.
      if (index >= 0) list[index] = Object.assign(fn, received.entry);
      return index >= 0;
    };
    for (const registered of file.hooksToConnect) {
      const fn = this.connect(registered);
      if (replace(registered, fn)) connected.set(registered.hook, fn);
    }
    for (const registered of file.hooksOutOfReach) replace(registered, this.watchKeys(registered));

    const fnOf = (hook: Hook): Fn => connected.get(hook)!;
    for (const kind of ['aroundAll', 'beforeAll', 'afterAll'] as const) {
      for (const [{ task }, outer] of outerHooksByRow([...connected.keys()], kind)) {
        const own = api.getHooks(task as Suite)[kind]!;
        // By default Vitest runs the after hooks in reverse.
        if (kind === 'afterAll' && sequence === 'list') own.push(...innerFirst(outer).map(fnOf));
        else own.unshift(...outer.map(fnOf));
      }
    }
  }

  /** `args` are what the hook's function was called with, by Vitest or by a wrapper. */
  run(hook: Hook, task: Test | Suite, self: unknown, args: unknown[]): unknown {
    const call = this.callOf(hook, task, self, args);
    const run = (): unknown => this.file.runHook(hook, task, call, () => hook.fn.apply(self, args));
    return hook.kind === 'aroundEach' && hook.isRowHook ? this.lifecycle.around(task as Test, run) : run();
  }

  callOf(hook: Hook, task: Test | Suite, self: unknown, args: unknown[]): Call {
    const leading = hook.isAround ? args.slice(0, 1) : [];
    const others = hook.isAround ? args.slice(1) : args;
    const context = hook.isPerTest ? (task as Test).context : this.suiteContextIn(others, task as Suite);
    const call = hook.isPerTest
      ? callForTest(self, leading, context as Context)
      : callForSuite(self, leading, task as Suite, context);
    if (others.length === 1 && others[0] === context) return call;
    const suite = hook.isPerTest ? (task.suite ?? task.file) : task;
    call.fromWrapper = wrappersOwn(others, (value) => value === context || value === suite);
    return call;
  }

  /** It stands before the suite. Where a wrapper passed it on alone, it is known by having no keys or no prototype. */
  private suiteContextIn(args: unknown[], suite: Suite): unknown {
    if (!hasSuiteContext(this.api)) return undefined;
    if (args.at(-1) === suite && args.length > 1) return args.at(-2);
    const isLikely = (value: unknown): boolean =>
      isObject(value) &&
      (Object.getPrototypeOf(value) === null ||
        (value.constructor === Object && Object.keys(value).length === 0));
    return args.findLast(isLikely) ?? {};
  }

  /** A fixture is in the context only once the hook has asked for it. Those of `test.beforeAll` never show. */
  private watchKeys({ hook, received }: RegisteredHook): Fn {
    return async (...args) => {
      try {
        return await (received.entry as Fn)(...args);
      } finally {
        const task = hook.isPerTest ? args.find(isContext)!.task : (hook.home.task as Suite);
        if (hook.isPerTest || !hook.isOnTest)
          warnOfMissedRow(hook, unsuppliedIn(hook, this.callOf(hook, task, undefined, args)));
      }
    };
  }

  private connect(registered: RegisteredHook): Fn {
    const { file } = this;
    const { hook, path, received } = registered;
    const vitestsOwn = received.entry as Fn;
    const actionFor =
      (task: Test | Suite): Action =>
      (self, args) =>
        this.run(hook, task, self, args);
    const relay = (task: Test | Suite, args: unknown[], action: Action): unknown =>
      file.relayHook(
        registered,
        task,
        () => vitestsOwn(...args),
        action,
        () => this.callOf(hook, task, undefined, args),
      );
    path.taskIn = (args) => (hook.isPerTest ? args.find(isContext)?.task : args.find(isSuite));
    const askFor = (keys: readonly string[]): void => {
      if (hook.isRowHook) path.text = textAskingFor(keys, hook.isAround);
    };
    // A plain `beforeAll` has no fixtures, and fails if its text asks for any.
    const allKeys = hook.isPerTest || hook.isOnTest ? hook.parameters.keys : [];
    askFor(allKeys);
    if (!hook.isPerTest) {
      return (...args) => relay(args.at(-1) as Suite, args, actionFor(args.at(-1) as Suite));
    }

    const mayGoDirect = allKeys.length === 0 && path.hooks.length === 1 && !hook.site.isWrapped;
    return (...args) => {
      if (mayGoDirect && path.relay.isTaskPassedOn) {
        path.direct ??= (task, self, given) => this.run(hook, task as Test, self, given);
        return vitestsOwn(...args);
      }
      const context = args[hook.isAround ? 1 : 0] as Context;
      const { task } = context;
      const keys =
        hook.isRowHook && allKeys.length > 0
          ? keysNeeded(hook, file.nodeOf(task), callForTest(undefined, [], context))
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
