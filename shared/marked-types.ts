/** The types of `withArgs` and `withValues`. */
import type { AnyArgs, NotInferred, TestInfo } from './types.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- A row's values can be anything, and only the user knows what. */

/** A function whose parameters are looked up by name. It fits wherever a runner takes a hook or a test. */
export type Marked = (...args: any[]) => any;

export type Markable = (this: any, ...args: any[]) => unknown;

/** The type of `withArgs`. */
export interface WithArgs {
  /** TypeScript infers `Passed` from the place where the result goes, so a table's callback has its row's types. */
  <Passed extends readonly any[] = any[]>(
    fn: (this: any, ...args: [...RowIn<Passed>, ...any[]]) => unknown,
  ): Marked & ((...args: Passed) => any);
  // Not `Markable`: TypeScript would prefer that for any callback with an annotation, and editors would show `any`.
  /** An annotation wins over the row's type. */
  (fn: (this: any, first?: any, ...others: any[]) => unknown): Marked;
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

/**
 * The type of `withValues`. TypeScript infers `First` from the place where the result goes, so a table's callback has
 * its row's types. A hook has no table, and takes `Row` as a type argument.
 */
export type WithValues<Values> = <Row extends object = never, First = NoNames>(
  fn: (
    this: any,
    ...args: [
      ...before: ByPosition<First>,
      values: ByName<[Row] extends [never] ? ObjectRow<NotInferred<First>> : NotInferred<Row>, Values>,
    ]
  ) => unknown,
) => Marked & ((first: First, ...others: any[]) => any);

/** The row wins over a provider. */
type ByName<Row, Values> = Flat<Overlay<Overlay<{ testInfo: TestInfo<Row & {}, Values & {}> }, Values>, Row>>;

/** An `around` hook of Vitest gets the function that runs the rest first. */
type ByPosition<First> = [First] extends [(...args: infer Takes) => infer Gives]
  ? [Takes, Gives] extends [[], Promise<void>]
    ? [run: First]
    : []
  : [];

/** Only the keys of an object are names. The row of a template is `any`. */
type ObjectRow<First> = 0 extends 1 & First
  ? AnyArgs
  : [First] extends [AnyFunction | readonly unknown[] | VitestContext | undefined]
    ? NoNames
    : [First] extends [object]
      ? First
      : NoNames;

export type NoNames = Record<never, never>;

export type AnyFunction = (...args: never[]) => unknown;

/** The names of both, with the type of `Upper` where both have one. Each keeps its link to its declaration. */
export type Overlay<Lower, Upper> = {
  [Name in keyof Lower as Name extends keyof Written<Upper> ? never : Name]: Lower[Name];
} & Upper;

type Written<Type> = { [Name in keyof Type as string extends Name ? never : Name]: unknown };

/** One object type in place of an intersection, so that hovers and errors list the names. */
export type Flat<Type> = { [Name in keyof Type]: Type[Name] } & {};
