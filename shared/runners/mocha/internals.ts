/** The shapes of Mocha's objects, and every private part of it that the adapter relies on. */
import type { Fn } from '../../util/values.js';

export const HOOK_KINDS = ['beforeAll', 'beforeEach', 'afterEach', 'afterAll'] as const;
export type Kind = (typeof HOOK_KINDS)[number];

interface Emitter {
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
  Runner: { prototype: { run: Fn } };
}

export interface MochaInstance {
  constructor: MochaClass;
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

/** What `each-hooks/mocha` has found. It loads before Mocha has any object or global to be known by. */
export const announcedClasses = (): MochaClass[] | undefined =>
  globals[Symbol.for('each-hooks/mocha')] as MochaClass[] | undefined;

export interface Globals {
  describe: Fn;
  before: Fn;
}

/** Those of the `bdd` or the `tdd` interface. Mocha makes new ones for each file. */
export function findGlobals(): Globals | undefined {
  const [describe, before] = globals.xspecify
    ? [globals.describe, globals.before]
    : [globals.suite, globals.suiteSetup];
  return typeof describe === 'function' && typeof before === 'function'
    ? ({ describe, before } as Globals)
    : undefined;
}

export const isMocha = (): boolean => announcedClasses() !== undefined || findGlobals() !== undefined;

/** Whether a test file has begun to load, under whichever interface. */
export const hasInterface = (): boolean =>
  ['before', 'describe', 'suite'].some((name) => typeof globals[name] === 'function');

/** Mocha hands out no root suite. An empty `describe`, which is taken out again, shows it and the file being loaded. */
export function sampleSuite({ describe }: Globals): Suite | undefined {
  const samples: Suite[] = [];
  describe('', function (this: Suite) {
    samples.push(this);
  });
  const [sample] = samples;
  if (sample?.parent?.suites?.at(-1) !== sample) return undefined;
  return sample?.parent?.suites.pop();
}

/** An interface keeps its stack of suites to itself, but its `before` calls the innermost one. Nothing is registered. */
export function innermostSuite({ before }: Globals, anySuite: Suite): Suite | undefined {
  const prototype = Object.getPrototypeOf(anySuite) as Suite;
  const { beforeAll } = prototype;
  const called: Suite[] = [];
  prototype.beforeAll = function (this: Suite) {
    called.push(this);
    return this;
  };
  try {
    before(() => undefined);
  } finally {
    prototype.beforeAll = beforeAll;
  }
  return called[0];
}

export const rootOf = (suite: Suite): Suite => (suite.parent ? rootOf(suite.parent) : suite);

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
