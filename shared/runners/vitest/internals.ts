/**
 * The shapes of Vitest's tasks, and every private part of it that the adapter relies on. Its public way to hook lists
 * and to the end of collection is a custom `runner`, which would be a second config line and replace the user's own.
 * Importing `vitest` is no way either: the runtime is the same file under Jest.
 */
import type { HookKind, ReceivedHook } from '../../model/task.js';
import type { Timers } from '../../util/timeout.js';
import { type Fn, globalBySymbol, onceAssigned } from '../../util/values.js';

export interface Result {
  state: string;
  errors?: unknown[];
  retryCount?: number;
  repeatCount?: number;
  pending?: boolean;
  note?: string;
  hooks?: Record<string, string | undefined>;
}

interface Base {
  name: string;
  mode: string;
  /** `undefined` at the top level. */
  suite?: Suite;
  file: File;
  result?: Result;
  each?: boolean;
  concurrent?: boolean;
  location?: unknown;
}

export interface Suite extends Base {
  type: 'suite';
  tasks: (Suite | Test)[];
  /** From Vitest 5 on. */
  containsOnly?: boolean;
}

export interface File extends Suite {
  filepath: string;
  collectDuration?: number;
}

export interface Test extends Base {
  type: 'test';
  context: Context;
  fails?: boolean;
  timeout: number;
  retry?: unknown;
  repeats?: number;
}

export type Context = Record<string, unknown> & {
  task: Test;
  onTestFinished(listener: () => unknown, timeout: number): void;
};

export interface Collector {
  type: 'collector';
  /** `undefined` at the top level. */
  suite?: Suite;
  /** From Vitest 4 on. */
  file?: File;
  tasks: (Collector | Test)[];
  test: { fn: Fn };
  task(name: string, options?: { handler?: Fn; timeout?: unknown }): unknown;
  on(kind: HookKind, ...hooks: Fn[]): void;
  collect(file: File): Promise<Suite>;
}

export interface Api {
  getCurrentSuite(): Collector | undefined;
  getHooks(suite: Suite): Record<string, Fn[]>;
  isFromTestRunner?: boolean;
  /** Those of the module `vitest`. */
  exports?: Exports | undefined;
}

export interface Worker {
  filepath?: string;
  current?: Test | Suite;
  /** What the public `inject` reads. */
  providedContext?: Record<string, unknown>;
  config: { hookTimeout?: number; sequence?: { hooks?: string } };
}

interface TestRunner {
  getCurrentSuite: Api['getCurrentSuite'];
  getSuiteHooks: Api['getHooks'];
}

type Exports = Record<string, unknown> & { TestRunner?: TestRunner };

export const PRELOADED = Symbol.for('each-hooks/vitest');

const globals = globalThis as {
  __vitest_worker__?: Worker;
  __vitest_index__?: Exports;
  [PRELOADED]?: Api;
  process?: { env?: Record<string, unknown>; getBuiltinModule?(name: string): unknown };
};

export const findWorker = (): Worker | undefined => globals.__vitest_worker__;

export const settingOf = (name: string): unknown =>
  findWorker()?.providedContext?.[name] ?? globals.process?.env?.[name];

/** Taken now, before a test can stub `process`. */
const realProcess = globals.process;
export const builtin = (name: string): unknown => realProcess?.getBuiltinModule?.(name);

export const fromExports = (exports: Exports | undefined): Api | undefined =>
  exports?.TestRunner && {
    getCurrentSuite: exports.TestRunner.getCurrentSuite,
    getHooks: exports.TestRunner.getSuiteHooks,
    isFromTestRunner: true,
    exports,
  };

export const readyApi = (): Api | undefined => globals[PRELOADED] ?? fromExports(globals.__vitest_index__);

/** The last resort serves a runtime that was loaded with `require`, and so without the preload. */
export function findApi({ filepath }: Worker): Api | undefined {
  const module = builtin('module') as { createRequire(from: string): (id: string) => unknown } | undefined;
  try {
    const exports = globals.__vitest_index__;
    return readyApi() ?? (module && { ...(module.createRequire(filepath!)('vitest/suite') as Api), exports });
  } catch {
    return undefined;
  }
}

/** From 4.1 on, a `beforeAll` gets a context before the suite. The export that came with it is the sign. */
export const hasSuiteContext = (api: Api): boolean => api.isFromTestRunner === true;

export const isContext = (value: unknown): value is Context =>
  value !== undefined && (value as Partial<Context> | null)?.task?.context === value;

export const isSuite = (value: unknown): value is Suite =>
  (value as Partial<Suite> | undefined)?.type === 'suite' && 'tasks' in (value as object);

/** Whether Vitest is looking for the fixtures in a function's text. It has no other sign than this function's name. */
export const isReadingFixtures = (): boolean => new Error().stack?.includes('getUsedProps') ?? false;

/** `vi.useFakeTimers` has no getter for the real ones. */
export function realTimers(): Timers {
  const { setTimeout, clearTimeout } = (globalBySymbol('vitest:SAFE_TIMERS') ?? globalThis) as Timers;
  // A browser's timers refuse any `this` but the window.
  return { setTimeout: setTimeout.bind(globalThis), clearTimeout: clearTimeout.bind(globalThis) };
}

/** Vitest sets the file's mode last in collection, after it has applied `only` and every filter. */
export const onceCollected = (file: File, react: () => void): void => onceAssigned(file, 'mode', react);

/** It notes this duration when the file has all its tasks, and `only` is yet to be applied. */
export const onceDeclared = (file: File, react: () => void): void =>
  onceAssigned(file, 'collectDuration', react);

/** In a browser, Vitest 3 shows the file's task only once the top level has run. */
export function onceFileIsKnown(collector: Collector, react: (file: File) => void): void {
  const { suite, collect } = collector;
  if (suite) return onceAssigned(suite, 'file', () => react(suite.file));
  collector.collect = (file) => {
    collector.collect = collect;
    react(file);
    return collect.call(collector, file);
  };
}

/** The top level's hook list cannot be reached before the file is collected, so hooks are seen on their way in. */
export function watchHooks(collector: Collector): () => ReceivedHook[] {
  const { on } = collector;
  const received: ReceivedHook[] = [];
  collector.on = (kind, ...hooks) => {
    received.push(...hooks.map((entry) => ({ kind, entry })));
    on.call(collector, kind, ...hooks);
  };
  return () => ((collector.on = on), received);
}

/**
 * Passes the function of each test that is registered through `wrap`, for as long as `isWanted`. `.each` gives its
 * callback no context, and a task's function cannot be replaced afterwards. The result ends it.
 */
export function wrapHandlers(
  collector: Collector,
  isWanted: () => boolean,
  wrap: (handler: Fn) => Fn,
): () => void {
  const { test, task } = collector;
  const wrapping = {
    fn(this: unknown, title: unknown, ...others: unknown[]): unknown {
      return test.fn.call(
        this,
        title,
        ...others.map((other) => (typeof other === 'function' ? wrap(other as Fn) : other)),
      );
    },
  };
  const define = (descriptor: PropertyDescriptor): unknown =>
    Object.defineProperty(collector, 'test', { ...descriptor, configurable: true, enumerable: true });
  // A getter, because a frame of ours could push the user's out of the stack that gives a test its location.
  define({ get: () => (isWanted() ? wrapping : test) });
  // Custom test functions, made with `createTaskCollector`, come this way.
  collector.task = (name, options) =>
    task(name, options?.handler && isWanted() ? { ...options, handler: wrap(options.handler) } : options);
  return () => {
    define({ value: test, writable: true });
    collector.task = task;
  };
}
