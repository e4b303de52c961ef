/** The public types of extensions. Those that infer are in extend-types.ts and marked-types.ts. */

/* eslint-disable @typescript-eslint/no-explicit-any -- A row's values can be anything, and only the user knows what. */

/** Row names with their values, where the user has given no type for them. */
export type AnyArgs = Record<string, any>;

/** Provided names with their values, where the user has given no type for them. */
export type AnyValues = Record<string, any>;

/** Any name, unless the provided values have been given a type. */
type Get<Args, Values> = string extends keyof Values
  ? <Value = any>(name: string) => Promise<Value>
  : {
      <Value = never>(name: AnyNameIfStated<Value>): Promise<NotInferred<Value>>;
      <Name extends KnownName<Args, Values>>(name: Name): Promise<ValueNamed<Name, Args, Values>>;
    };

type Peek<Args, Values> = string extends keyof Values
  ? <Value = any>(name: string) => Value | undefined
  : {
      <Value = never>(name: AnyNameIfStated<Value>): NotInferred<Value> | undefined;
      <Name extends KnownName<Args, Values>>(name: Name): ValueNamed<Name, Args, Values> | undefined;
    };

/** `get<Value>(name)` reaches a name that the types do not have. */
type AnyNameIfStated<Value> = [Value] extends [never] ? never : string;

type KnownName<Args, Values> = (keyof Values | (string extends keyof Args ? never : keyof Args)) & string;

type ValueNamed<Name, Args, Values> = Name extends keyof Values ? Values[Name] : Args[Name & keyof Args];

/**
 * One attempt of one test. A row hook gets it through a parameter named `testInfo`.
 * `Args` is the type of `args`, and `Values` that of the provided values, for `get` and `peek`.
 */
export interface TestInfo<Args extends AnyArgs = AnyArgs, Values extends AnyValues = AnyValues> {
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
  get: Get<Args, Values>;
  /** The value of that name if it is built already, and otherwise `undefined`. It never builds one. */
  peek: Peek<Args, Values>;
  /** Adds a text or a file to the test's entry in the report. Without the reporter it does nothing. */
  attach(name: string, body: string | Uint8Array | ArrayBuffer): void;
  /** Adds a teardown. They run after the last `afterEach`, in reverse order, even if one throws. */
  onFinished(teardown: (testInfo: TestInfo<Args, Values>) => unknown): void;
}

/**
 * Builds the value of one name, at most once per attempt and only when it is asked for.
 * `next` gives the value of the provider with the next lower priority.
 */
export type Provider<
  Value = unknown,
  Args extends AnyArgs = AnyArgs,
  Values extends AnyValues = AnyValues,
> = (testInfo: TestInfo<Args, Values>, next: <Inner = any>() => Promise<Inner>) => Value | PromiseLike<Value>;

/** The parameter that the function form of `resolve` is asked about. */
export interface Parameter {
  readonly name: string;
  /** Its annotation as written, with white space made uniform; `undefined` where it has none. */
  readonly type?: string | undefined;
}

/** The fields of an extension that do not depend on what it provides. */
interface Steps<Args extends AnyArgs, Values extends AnyValues> {
  /** Shown in errors. */
  name: string;
  /** Among providers of one name the highest wins, so a negative one is a fallback. Default: 0. */
  priority?: number | undefined;
  /** `true` or a reason skips the test. Synchronous, and called before any hook of the file runs. */
  skip?: ((testInfo: TestInfo<Args, Values>) => boolean | string | null | undefined | void) | undefined;
  /** Runs before the test's first `beforeEach`. */
  beforeTest?: ((testInfo: TestInfo<Args, Values>) => unknown) | undefined;
  /** Runs after the test's last `afterEach` and its teardown. */
  afterTest?: ((testInfo: TestInfo<Args, Values>) => unknown) | undefined;
}

/** `Other` is what such a field may hold instead of a function. */
interface Marks<Args extends AnyArgs, Other> {
  /** `true` runs the test as the runner's own `.only` does. */
  only?: ((testInfo: TestInfo<Args>) => unknown) | Other;
  /** `true` or a reason expects the test to fail. */
  fails?: ((testInfo: TestInfo<Args>) => boolean | string | null | undefined | void) | Other;
  /** The test's timeout in milliseconds, or `undefined` for the default. */
  timeout?: ((testInfo: TestInfo<Args>) => number | false | null | undefined | void) | Other;
}

/** An instance of a class may keep state of its own in `only`, `fails` or `timeout`. */
type OwnState = NonNullable<unknown> | null | undefined;

export type Resolver<Args extends AnyArgs, Values extends AnyValues> =
  | (string extends keyof Values
      ? Readonly<Record<string, Provider<unknown, Args>>>
      : { readonly [Name in keyof Values]?: Provider<Values[Name], Args, Values> })
  | ((
      parameter: Parameter,
      testInfo: TestInfo<Args, Values>,
    ) => Provider<unknown, Args, Values> | undefined | void);

export interface Sources<Resolve, Inner> {
  /** Providers by name, or a function that gives the provider for a name that it supports. */
  resolve?: Resolve | undefined;
  /** Registered along with this one. The same object counts once. */
  extensions?: Inner | undefined;
}

/** What `extend` takes. `Args` is the type of `args`, and `Values` that of the provided values. */
export interface Extension<Args extends AnyArgs = AnyArgs, Values extends AnyValues = AnyValues>
  extends Steps<Args, Values>, Marks<Args, OwnState>, Sources<Resolver<Args, Values>, Nested> {}

/** The empty tuple makes TypeScript keep the type of each item. */
export type Nested = readonly Given<any, any, Resolver<any, any>, Nested>[] | [];

/** Without `Marks` it admits a class that has a private field of such a name. */
export type Given<Args extends AnyArgs, Values extends AnyValues, Resolve, Inner> = Steps<Args, Values> &
  Sources<Resolve, Inner> &
  (Marks<Args, undefined> | object);

/** One callback's annotation must not narrow `args` for the others. TypeScript's own `NoInfer` needs version 5.4. */
export type NotInferred<Type> = [Type][Type extends unknown ? 0 : never];

/** What the function that builds a shared value gets. It belongs to no one test. */
export interface SharedInfo<Args extends AnyArgs = AnyArgs, Values extends AnyValues = AnyValues> {
  /** The row values that the value is shared by, and no others. */
  readonly args: Readonly<Args>;
  /** Another shared value. Asking for a value that belongs to one test is an error. */
  get: Get<Args, Values>;
  /** Adds a teardown. They run after the last test that shares the value, in reverse order, even if one throws. */
  onFinished(teardown: () => unknown): void;
}

/** The options of `sharedBy`. */
export interface SharedOptions<Args extends AnyArgs = AnyArgs> {
  /** `'worker'` keeps the value across files, where the runner keeps modules between them. Default: `'file'`. */
  scope?: 'file' | 'worker' | undefined;
  /** Values for the tests that lack one of the names. */
  defaults?: Partial<Args> | undefined;
  /** Milliseconds for the build, which then does not count against the test or hook that asks. */
  timeout?: number | undefined;
}

/** The type of `sharedBy`. */
export type SharedBy = <
  Value,
  Args extends AnyArgs = AnyArgs,
  Name extends keyof Args & string = keyof Args & string,
  Values extends AnyValues = AnyValues,
>(
  names: readonly Name[],
  create: (sharedInfo: SharedInfo<Pick<Args, Name>, Values>) => Value | PromiseLike<Value>,
  options?: SharedOptions<NotInferred<Pick<Args, Name>>>,
) => Provider<Value, Args, Values>;
