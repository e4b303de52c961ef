/** The public types. */

/* eslint-disable @typescript-eslint/no-explicit-any -- A row's values can be anything, and only the user knows what. */

/** One attempt of one test. A row hook gets it through a parameter named `testInfo`. */
export interface TestInfo {
  /** The formatted title. */
  readonly title: string;
  /** The titles of the enclosing `describe` blocks, outermost first. */
  readonly path: readonly string[];
  /** The path of the test file. */
  readonly file: string;
  /** The title as written in the test's own table; `undefined` for a plain test. */
  readonly template: string | undefined;
  /** The position of the test's own row, from 0; `undefined` for a plain test. */
  readonly index: number | undefined;
  /** Every row name with its value, those of enclosing `describe` tables too. */
  readonly args: Readonly<Record<string, any>>;
  /** The test's own row, as the runner passes it to the callback. */
  readonly values: readonly any[];
  /** 1, then higher on retries. */
  readonly attempt: number;
  /** The outcome so far. Set for `afterEach` row hooks, teardown and `afterTest`. */
  readonly status: 'passed' | 'failed' | 'skipped' | undefined;
  /** What this attempt threw, first error first. */
  readonly errors: readonly any[];
  /** Private to this attempt, so safe under concurrency. */
  readonly store: Map<any, any>;
  /** What a hook parameter of that name would get. */
  get<Value = any>(name: string): Promise<Value>;
  /** Adds a teardown. They run after the last `afterEach`, in reverse order, even if one throws. */
  onFinished(teardown: (testInfo: TestInfo) => unknown): void;
}

/**
 * Builds the value of one name, at most once per attempt and only when it is asked for.
 * `next` gives the value of the provider with the next lower priority.
 */
export type Provider<Value = unknown> = (
  testInfo: TestInfo,
  next: <Inner = any>() => Promise<Inner>,
) => Value | PromiseLike<Value>;

/** What `extend` takes. */
export interface Extension {
  /** Shown in errors. */
  name: string;
  /** Among providers of one name the highest wins, so a negative one is a fallback. Default: 0. */
  priority?: number | undefined;
  /** `true` or a reason skips the test. Synchronous, and called before any hook of the file runs. */
  skip?: ((testInfo: TestInfo) => boolean | string | null | undefined | void) | undefined;
  /** Runs before the test's first `beforeEach`. */
  beforeTest?: ((testInfo: TestInfo) => unknown) | undefined;
  /** Runs after the test's last `afterEach` and its teardown. */
  afterTest?: ((testInfo: TestInfo) => unknown) | undefined;
  /** Providers by name, or a function that gives the provider for a name that it supports. */
  resolve?:
    | Readonly<Record<string, Provider>>
    | ((parameter: { readonly name: string }, testInfo: TestInfo) => Provider | undefined | void)
    | undefined;
  /** Registered along with this one. The same object counts once. */
  extensions?: readonly Extension[] | undefined;
}

/** A function whose parameters are looked up by name. It fits wherever a runner takes a hook or a test. */
export type Marked = (...args: any[]) => any;

export type Markable = (this: any, ...args: any[]) => unknown;
