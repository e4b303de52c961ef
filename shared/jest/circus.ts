/** The internals of jest-circus that the adapter relies on. */
import type { Fn } from '../model.js';
import { globalBySymbol } from '../values.js';

export interface HookEntry {
  type: string;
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
  parentProcess: { getBuiltinModule?(name: string): unknown } | null;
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

export const expectState = (): ExpectState =>
  (registered('$$jest-matchers-object') as { state?: ExpectState } | undefined)?.state ?? {};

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
