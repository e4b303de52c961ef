/** The public types. */

/* eslint-disable @typescript-eslint/no-explicit-any -- A row's values can be anything, and only the user knows what. */

/** Row names with their values, where the user has given no type for them. */
type AnyArgs = Record<string, any>;

/** One attempt of one test. A row hook gets it through a parameter named `testInfo`. */
export interface TestInfo<Args extends AnyArgs = AnyArgs> {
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
  readonly args: Readonly<Args>;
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
  onFinished(teardown: (testInfo: TestInfo<Args>) => unknown): void;
}

/**
 * Builds the value of one name, at most once per attempt and only when it is asked for.
 * `next` gives the value of the provider with the next lower priority.
 */
export type Provider<Value = unknown, Args extends AnyArgs = AnyArgs> = (
  testInfo: TestInfo<Args>,
  next: <Inner = any>() => Promise<Inner>,
) => Value | PromiseLike<Value>;

/** The parameter that the function form of `resolve` is asked about. */
export interface Parameter {
  readonly name: string;
  /** Its annotation as written, with white space made uniform; `undefined` where it has none. */
  readonly type?: string | undefined;
}

/** An instance of a class may keep anything but a function in the field, which then has no effect. */
type OwnState = NonNullable<unknown> | null | undefined;

/** What `extend` takes. */
export interface Extension<Args extends AnyArgs = AnyArgs> {
  /** Shown in errors. */
  name: string;
  /** Among providers of one name the highest wins, so a negative one is a fallback. Default: 0. */
  priority?: number | undefined;
  /** `true` or a reason skips the test. Synchronous, and called before any hook of the file runs. */
  skip?: ((testInfo: TestInfo<Args>) => boolean | string | null | undefined | void) | undefined;
  /** `true` runs the test as the runner's own `.only` does. */
  only?: ((testInfo: TestInfo<Args>) => unknown) | OwnState;
  /** `true` or a reason expects the test to fail. */
  fails?: ((testInfo: TestInfo<Args>) => boolean | string | null | undefined | void) | OwnState;
  /** The test's timeout in milliseconds, or `undefined` for the default. */
  timeout?: ((testInfo: TestInfo<Args>) => number | false | null | undefined | void) | OwnState;
  /** Runs before the test's first `beforeEach`. */
  beforeTest?: ((testInfo: TestInfo<Args>) => unknown) | undefined;
  /** Runs after the test's last `afterEach` and its teardown. */
  afterTest?: ((testInfo: TestInfo<Args>) => unknown) | undefined;
  /** Providers by name, or a function that gives the provider for a name that it supports. */
  resolve?:
    | Readonly<Record<string, Provider<unknown, Args>>>
    | ((parameter: Parameter, testInfo: TestInfo<Args>) => Provider<unknown, Args> | undefined | void)
    | undefined;
  /** Registered along with this one. The same object counts once. */
  extensions?: readonly Extension<any>[] | undefined;
}

/** The type of `extend`. */
export type Extend = <Args extends AnyArgs = any>(extension: Extension<NotInferred<Args>>) => void;

/** One callback's annotation must not narrow `args` for the others. TypeScript's own `NoInfer` needs version 5.4. */
type NotInferred<Type> = [Type][Type extends unknown ? 0 : never];

/** What the function that builds a shared value gets. It belongs to no one test. */
export interface SharedInfo<Args extends AnyArgs = AnyArgs> {
  /** The row values that the value is shared by, and no others. */
  readonly args: Readonly<Args>;
  /** Another shared value. Asking for a value that belongs to one test is an error. */
  get<Value = any>(name: string): Promise<Value>;
  /** Adds a teardown. They run after the last test that shares the value, in reverse order, even if one throws. */
  onFinished(teardown: () => unknown): void;
}

/** The type of `sharedBy`. */
export type SharedBy = <
  Value,
  Args extends AnyArgs = AnyArgs,
  Name extends keyof Args & string = keyof Args & string,
>(
  names: readonly Name[],
  create: (sharedInfo: SharedInfo<Pick<Args, Name>>) => Value | PromiseLike<Value>,
) => Provider<Value, Args>;

/** A function whose parameters are looked up by name. It fits wherever a runner takes a hook or a test. */
export type Marked = (...args: any[]) => any;

export type Markable = (this: any, ...args: any[]) => unknown;

/** The type of `withArgs`. */
export interface WithArgs {
  /** TypeScript infers `Passed` from the place where the result goes, so a table's callback has its row's types. */
  <Passed extends readonly any[] = any[]>(
    fn: (this: any, ...args: [...RowIn<Passed>, ...any[]]) => unknown,
  ): Marked & ((...args: Passed) => any);
  /** An annotation wins over the row's type. */
  (fn: Markable): Marked;
}

/**
 * The row's part of what a runner passes. In the other places a marked function gets values by name, so the types of
 * `done`, a context or a suite would be wrong there.
 */
type RowIn<Passed extends readonly any[]> = number extends Passed['length']
  ? [RowValue<Passed[0]>] // The length of the row is not known, and only its first value is sure to be there.
  : IsVitestHook<Passed> extends true
    ? []
    : { -readonly [Index in keyof Passed]: RowValue<Passed[Index]> };

type RowValue<Value> = unknown extends Value
  ? any
  : [NonNullable<Value>] extends [never]
    ? Value
    : [NonNullable<Value>] extends [VitestContext]
      ? any
      : IsDone<NonNullable<Value>> extends true
        ? any
        : Value;

type VitestContext = { task: unknown; onTestFinished: unknown };

/** `done` takes an error, or nothing, and returns nothing. */
type IsDone<Value> = [Value] extends [(error: Error) => infer Result]
  ? [Value, void] extends [() => unknown, Result]
    ? true
    : false
  : false;

/** Vitest passes each of its hooks the suite, last. */
type IsVitestHook<Passed> = Passed extends readonly [...any[], infer Last]
  ? unknown extends Last
    ? false
    : [Last] extends [{ type: 'suite'; tasks: unknown }]
      ? true
      : false
  : false;
