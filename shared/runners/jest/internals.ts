/**
 * Every private part of Jest that the adapter relies on. Jest's public way to its tests and hooks is the
 * `handleTestEvent` of a custom environment, which would be a second config line and clash with jsdom's and others.
 */
import type { HookKind } from '../../model/task.js';
import { type Fn, globalBySymbol, onceAssigned } from '../../util/values.js';

export interface HookEntry {
  type: HookKind;
  fn: Fn;
  parent: Block;
  asyncError: Error;
  seenDone: boolean;
  timeout: number | undefined;
}

export interface Block {
  type: 'describeBlock';
  name: string;
  mode: string | undefined;
  parent: Block | undefined;
  children: (Block | Test)[];
  hooks: HookEntry[];
}

export interface Test {
  type: 'test';
  name: string;
  mode: string | undefined;
  parent: Block;
  fn: Fn;
  concurrent: boolean;
  failing: boolean;
  timeout: number | undefined;
  invocations: number;
  asyncError: Error;
  /** Each is what was thrown, alone or paired with the place of registration. */
  errors: unknown[];
}

export interface State {
  rootDescribeBlock: Block;
  currentDescribeBlock: Block;
  currentlyRunningTest: Test | null;
  hasStarted: boolean;
  hasFocusedTests: boolean;
  testNamePattern: RegExp | null;
  testTimeout: number;
  unhandledErrors: unknown[];
  parentProcess: { env: Record<string, unknown>; getBuiltinModule?(name: string): unknown } | null;
}

export interface ExpectState {
  testPath?: string;
  suppressedErrors?: unknown[];
  assertionCalls?: number;
  expectedAssertionsNumber?: number | null;
  isExpectingAssertions?: boolean;
}

const registered = (key: string): unknown => Reflect.get(globalThis, Symbol.for(key));

export const isJest = (): boolean => registered('jest-native-promise') !== undefined;

export function findState(): State | undefined {
  const state = globalBySymbol('JEST_STATE_SYMBOL') as Partial<State> | undefined;
  const block = state?.currentDescribeBlock;
  const isKnownShape = Array.isArray(block?.children) && Array.isArray(block.hooks) && 'hasStarted' in state!;
  return isKnownShape ? (state as State) : undefined;
}

/** There is no global `expect` with `injectGlobals: false`, and a project may have put another library's there. */
export const expectState = (): ExpectState =>
  (globalThis as { expect?: { getState?(): ExpectState } }).expect?.getState?.() ??
  (registered('$$jest-matchers-object') as { state?: ExpectState } | undefined)?.state ??
  {};

/** Nothing else tells code in the sandbox that collection is over, and a `beforeAll` is too late to add hooks. */
export const onceCollected = (state: State, react: () => void): void =>
  onceAssigned(state, 'hasStarted', react);

/** `jest.retryTimes` has no getter. */
export const retryTimes = (): number => Number(registered('RETRY_TIMES')) || 0;

const fromEach = new WeakMap<Block, boolean>();

/**
 * A hint, which leads to a warning at most. Jest marks no task of a table. The function that jest-each wraps a test's
 * callback in has a telling text, and that of a `describe` stands in the stack that circus keeps for each test inside,
 * just above its own call of the block.
 */
export function isFromJestEach(task: Test | Block): boolean {
  if (task.type === 'test') return /^\(?\w*\)? => test\(\.\.\.params/.test(String(task.fn));
  if (fromEach.has(task)) return fromEach.get(task)!;
  const test = firstTestIn(task);
  const frames = test?.asyncError.stack?.split('\n') ?? [];
  const callbacks = frames.filter((_, at) => frames[at + 1]?.includes('_dispatchDescribe'));
  const isFromEach = test && callbacks[blocksAround(test).reverse().indexOf(task)]?.includes('jest-each');
  return fromEach.set(task, Boolean(isFromEach)).get(task)!;
}

function firstTestIn(scope: Block): Test | undefined {
  for (const { children } of blocksIn(scope))
    for (const child of children) if (child.type === 'test') return child;
  return undefined;
}

/** By the first frame of the stack that circus keeps. Reading that is slow. */
export const isMadeByJestEach = ({ asyncError }: Test): boolean =>
  /^\s+at .*/m.exec(asyncError.stack ?? '')?.[0].includes('jest-each') ?? false;

/** Jest's own first hook, which resets mocks, comes from another realm. */
export const isJestsOwn = ({ fn }: HookEntry): boolean => !(fn instanceof Function);

export const errorIn = (entry: unknown): unknown => (Array.isArray(entry) ? entry[0] : entry);

/** A function can fail its test with one error only, and a `failing` test not at all. */
export function addErrors(test: Test, errors: readonly unknown[]): void {
  test.errors.push(...errors.map((error) => [error, test.asyncError]));
}

/** Adds an error now, and keeps circus from adding it again when it is thrown. */
export function addErrorOnce(test: Test, error: unknown): void {
  const { errors } = test;
  const isNew = (entry: unknown): boolean => !errors.some((known) => errorIn(known) === errorIn(entry));
  const push = (...entries: unknown[]): number => Array.prototype.push.apply(errors, entries.filter(isNew));
  Object.defineProperty(errors, 'push', { value: push, configurable: true });
  addErrors(test, [error]);
}

/** An entry for a hook of ours. `timeout` is one that never fires, because the core times each step by itself. */
export function newEntry(parent: Block, type: HookKind, fn: Fn, timeout: number): HookEntry {
  return { type, fn, parent, asyncError: new Error(), seenDone: false, timeout };
}

export function* blocksIn(block: Block): Generator<Block> {
  yield block;
  for (const child of block.children) if (child.type === 'describeBlock') yield* blocksIn(child);
}

export const blocksAround = ({ parent }: Block | Test): Block[] =>
  parent ? [...blocksAround(parent), parent] : [];

export function willRun(state: State, test: Test): boolean {
  if (test.mode === 'skip' || test.mode === 'todo' || test.parent.mode === 'skip') return false;
  if (state.hasFocusedTests && test.mode === undefined) return false;
  const fullName = (): string => [...blocksAround(test).slice(1), test].map(({ name }) => name).join(' ');
  return !state.testNamePattern || state.testNamePattern.test(fullName());
}
