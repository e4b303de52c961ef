/** The shapes of Mocha's objects, and every private part of it that the adapter relies on. */
import type { Fn } from '../../util/values.js';

export const HOOK_KINDS = ['beforeAll', 'beforeEach', 'afterEach', 'afterAll'] as const;
export type Kind = (typeof HOOK_KINDS)[number];

interface Emitter {
  emit(event: string, ...args: unknown[]): boolean;
  listeners(event: string): Fn[];
  on(event: string, listener: (...args: never[]) => unknown): unknown;
  prependListener(event: string, listener: (...args: never[]) => unknown): unknown;
}

interface Base {
  title: string;
  file?: string;
  pending: boolean;
  isPending(): boolean;
  timeout(ms?: number): number;
}

export interface Suite extends Base, Emitter, Record<Kind, (title: string, fn: Fn) => unknown> {
  type?: undefined;
  parent?: Suite;
  suites: Suite[];
  tests: Test[];
  ctx: { test?: unknown };
  hasOnly(): boolean;
}

interface Runnable extends Base {
  parent: Suite;
  fn: Fn;
}

export interface Test extends Runnable {
  type: 'test';
  /** Set once it has a result. */
  state?: string;
  retries(count: number): unknown;
  currentRetry(): number;
  markOnly(): void;
  retriedTest(): Test | undefined;
}

export interface HookEntry extends Runnable {
  type: 'hook';
}

export interface MochaRunner extends Emitter {
  suite: Suite;
  forbidOnly?: boolean;
  grepTotal(suite: { eachTest(visit: (test: Test) => void): void }): number;
}

export interface MochaClass {
  prototype: Record<'loadFiles' | 'loadFilesAsync', (this: MochaInstance, ...args: unknown[]) => unknown>;
  Runner: { prototype: { run: Fn } };
}

export interface MochaInstance {
  constructor: MochaClass;
  suite: Suite;
  files: string[];
  options: { delay?: boolean; isWorker?: boolean };
}

const globals = globalThis as Record<string | symbol, unknown> & {
  process?: { env?: Record<string, unknown>; getBuiltinModule?(name: string): unknown };
};

/** Taken now, before a test can stub them. */
const realProcess = globals.process;
export const builtin = (name: string): unknown => realProcess?.getBuiltinModule?.(name);
export const environment = (name: string): unknown => realProcess?.env?.[name];

/** A run whose test files have begun to load. */
export interface Loading {
  root: Suite;
  mocha?: MochaInstance | undefined;
  /** The file being loaded. */
  path?: string | undefined;
}

interface Known {
  classes: MochaClass[];
  /** The latest. While set-up files load, there is none. */
  loading?: Loading;
}

const KNOWN = Symbol.for('each-hooks/mocha');

/** What `followLoading` has found, in this bundle or another. */
export const known = (): Known | undefined => globals[KNOWN] as Known | undefined;

/** Mocha hands its instance and its root suite to no module. `each-hooks/mocha` calls this before there are any. */
export function followLoading(mocha: MochaClass): Known {
  if (!known()) Object.defineProperty(globals, KNOWN, { value: { classes: [] }, configurable: true });
  const state = known()!;
  if (state.classes.includes(mocha)) return state;
  state.classes.push(mocha);
  for (const method of ['loadFiles', 'loadFilesAsync'] as const) {
    const load = mocha.prototype[method];
    mocha.prototype[method] = function (...args) {
      const loading: Loading = (state.loading = { root: this.suite, mocha: this });
      this.suite.on('pre-require', (_: unknown, path: string) => (loading.path = path));
      this.suite.on('post-require', () => (loading.path = undefined));
      return load.apply(this, args);
    };
  }
  return state;
}

/** Those of the `bdd` or the `tdd` interface. `describe` is `context` if there is one, since few people wrap that. */
export function findGlobals(from = globals): { describe: Fn; before: Fn } | undefined {
  const [describe, before] = from.xspecify
    ? [typeof from.context === 'function' ? from.context : from.describe, from.before]
    : [from.suite, from.suiteSetup];
  return typeof describe === 'function' && typeof before === 'function'
    ? { describe: describe as Fn, before: before as Fn }
    : undefined;
}

export const isMocha = (): boolean => known() !== undefined || findGlobals() !== undefined;

/** The last resort, where nothing has followed the loading: an empty `describe`, which is taken out again. */
export function sampleLoading(describe: Fn): Loading | undefined {
  const samples: Suite[] = [];
  describe('', function (this: Suite) {
    samples.push(this);
  });
  const [sample] = samples;
  if (!sample || sample.parent?.suites?.at(-1) !== sample) return undefined;
  sample.parent.suites.pop();
  return { root: rootOf(sample), path: sample.file };
}

/**
 * A `before` that nobody has wrapped. The first to listen for a new file is the interface, and it puts its functions
 * into whatever object it is given.
 */
export function ownBefore({ root, mocha = { options: {} } as MochaInstance }: Loading): Fn | undefined {
  const context = {};
  root.listeners('pre-require')[0]?.call(root, context, '', mocha);
  return findGlobals(context)?.before;
}

/**
 * An interface keeps its stack of suites to itself, but its `before` calls the innermost one. Nothing is registered.
 * Under an import hook that changes URLs, the root and the other suites are of two copies of the class.
 */
export function innermostSuite(before: Fn, samples: readonly Suite[]): Suite | undefined {
  const prototypes = samples.map((suite) => Object.getPrototypeOf(suite) as Suite);
  const originals = prototypes.map(({ beforeAll }) => beforeAll);
  const called: Suite[] = [];
  for (const prototype of prototypes) {
    prototype.beforeAll = function (this: Suite) {
      called.push(this);
    };
  }
  before();
  prototypes.forEach((prototype, at) => (prototype.beforeAll = originals[at]!));
  return called[0];
}

const rootOf = (suite: Suite): Suite => (suite.parent ? rootOf(suite.parent) : suite);

export function* suitesIn(suite: Suite): Generator<Suite> {
  yield suite;
  for (const inner of suite.suites) yield* suitesIn(inner);
}

/** A context learns of each hook or test as that starts. */
export const hasStarted = (root: Suite): boolean => [...suitesIn(root)].some(({ ctx }) => ctx.test);

/** A retry is a copy of the test. */
export const firstTryOf = (test: Test): Test => test.retriedTest() ?? test;

/** A root hook would be the public way to learn of a run, but it has no runner, and comes after `.only` has cut the tree. */
export function beforeEachRun({ Runner }: MochaClass, react: (runner: MochaRunner) => void): void {
  const { run } = Runner.prototype;
  Runner.prototype.run = function (...args) {
    react(this as MochaRunner);
    return run.apply(this, args);
  };
}

/** A runner asks this once every file has declared its tests, also with `--delay`, and then applies `.only`. */
export function onceDeclared(root: Suite, react: () => void): void {
  root.hasOnly = () => {
    Reflect.deleteProperty(root, 'hasOnly');
    react();
    return root.hasOnly();
  };
}

/** The list itself. The public methods only add to its end. */
export const hooksOf = (suite: Suite, kind: Kind): HookEntry[] =>
  (suite as Suite & { getHooks(kind: Kind): HookEntry[] }).getHooks(kind);

/** Mocha notes whether a function takes `done` when it is registered. */
export function setFunction(runnable: Test | HookEntry, fn: Fn): void {
  Object.assign(runnable, { fn, async: fn.length, sync: fn.length === 0 });
}

/** A hook that throws can report one error, and ends its suite. This reports any number, and ends nothing. */
export function reportFailure(runner: MochaRunner, runnable: Test | HookEntry, error: unknown): void {
  (runner as MochaRunner & { fail(runnable: object, error: unknown): void }).fail(runnable, error);
}

export type Finish = (error?: unknown) => void;

/** A wrapper around `fn` would not see a timeout or an uncaught error, and would stand in the test's stack. */
export function aroundRun(
  runnable: Test | HookEntry,
  around: (run: (finish: Finish) => void, finish: Finish) => void,
): void {
  const { run } = runnable as typeof runnable & { run(finish: Finish): void };
  Object.assign(runnable, { run: (finish: Finish) => around((inner) => run.call(runnable, inner), finish) });
}

/** What `this.skip()` throws. Mocha does not export its class. */
export const isSkipSignal = (error: unknown): boolean =>
  /^Pending(?:Error)?$/.test((Object(error) as object).constructor?.name);
