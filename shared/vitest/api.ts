/** The parts of Vitest that the adapter relies on, and where each version keeps them. */
import type { Fn } from '../model.js';

export interface Result {
  state: string;
  errors?: unknown[];
  retryCount?: number;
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
}

export interface Suite extends Base {
  type: 'suite';
  tasks: (Suite | Test)[];
}

export interface File extends Suite {
  filepath: string;
}

export interface Test extends Base {
  type: 'test';
  context: Context;
  fails?: boolean;
  onFinished?: (() => unknown)[];
}

export type Context = Record<string, unknown> & { task: Test };

export interface Collector {
  type: 'collector';
  /** `undefined` at the top level. */
  suite?: Suite;
  /** From Vitest 4 on. */
  file?: File;
  tasks: (Collector | Test)[];
  test: { fn: Fn };
  on(kind: string, ...hooks: Fn[]): void;
  collect(file: File): Promise<Suite>;
}

export interface Api {
  getCurrentSuite(): Collector | undefined;
  getHooks(suite: Suite): Record<string, Fn[]>;
}

export interface Worker {
  filepath?: string;
  current?: Test | Suite;
  config: { hookTimeout?: number; sequence?: { hooks?: string } };
}

interface TestRunner {
  getCurrentSuite: Api['getCurrentSuite'];
  getSuiteHooks: Api['getHooks'];
}

export const PRELOADED = Symbol.for('each-hooks/vitest');

const globals = globalThis as {
  __vitest_worker__?: Worker;
  __vitest_index__?: { TestRunner?: TestRunner };
  [PRELOADED]?: Api;
  process?: { getBuiltinModule?(name: string): unknown };
};

export const findWorker = (): Worker | undefined => globals.__vitest_worker__;

/** Taken now, before a test can stub `process`. */
const realProcess = globals.process;
export const builtin = (name: string): unknown => realProcess?.getBuiltinModule?.(name);

export const fromTestRunner = (runner: TestRunner | undefined): Api | undefined =>
  runner && { getCurrentSuite: runner.getCurrentSuite, getHooks: runner.getSuiteHooks };

export const readyApi = (): Api | undefined =>
  globals[PRELOADED] ?? fromTestRunner(globals.__vitest_index__?.TestRunner);

/** The last resort serves a runtime that was loaded with `require`, and so without the preload. */
export function findApi({ filepath }: Worker): Api | undefined {
  const module = builtin('module') as { createRequire(from: string): (id: string) => unknown } | undefined;
  try {
    return readyApi() ?? (module?.createRequire(filepath!)('vitest/suite') as Api | undefined);
  } catch {
    return undefined;
  }
}

export const isContext = (value: unknown): value is Context =>
  value !== undefined && (value as Partial<Context> | null)?.task?.context === value;
