/** The type of `extend`, which infers the provided values. */
import type { AnyFunction, Flat, NoNames, Overlay, WithValues } from './marked-types.js';
import type { AnyArgs, AnyValues, Given, Nested, NotInferred, Resolver, Sources } from './types.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- A row's values can be anything, and only the user knows what. */

/** The values that an extension provides, those of its `extensions` too. */
export type ValuesOf<Provides> = Flat<ValuesAt<Provides, []>>;

/** `Depth` grows by one item for each level. It ends the descent into a class whose `extensions` are of that class. */
type ValuesAt<Provides, Depth extends unknown[]> = Depth['length'] extends 8
  ? AnyValues
  : Provides extends Sources<infer Resolve, infer Inner>
    ? AllValues<Resolve, Inner, Depth>
    : NoNames;

type AllValues<Resolve, Inner, Depth extends unknown[] = []> = Overlay<
  ValuesOfEach<Inner, [...Depth, 0]>,
  Resolved<NonNullable<Resolve>>
>;

/** A `resolve` function may provide any name. */
type Resolved<Resolve, Providers = Exclude<Resolve, AnyFunction>> = [Resolve] extends [never]
  ? NoNames
  : [Providers] extends [never]
    ? AnyValues
    : string extends keyof Providers
      ? AnyValues
      : { -readonly [Name in keyof Providers]-?: Provided<Providers[Name]> };

type Provided<From> = From extends (...args: never[]) => infer Value ? Awaited<Value> : never;

/** Putting each item's values in a parameter's place turns their union into an intersection. */
type ValuesOfEach<Inner, Depth extends unknown[]> = [NonNullable<Inner>] extends [readonly (infer Item)[]]
  ? Nested extends Inner
    ? AnyValues
    : (Item extends unknown ? (values: ValuesAt<Item, Depth>) => void : never) extends (
          values: infer All,
        ) => void
      ? All
      : never
  : NoNames;

/** The type of `extend`. With type arguments, TypeScript infers nothing, so `Values` stands for what is provided. */
export type Extend = <
  Args extends AnyArgs = any,
  Values extends AnyValues = AnyValues,
  Resolve extends Resolver<Args, Values> = never,
  Inner extends Nested = never,
>(
  extension: Given<
    NotInferred<Args>,
    NotInferred<Values>,
    Resolve | Resolver<NotInferred<Args>, NotInferred<Values>>,
    Inner | Nested
  >,
) => Extended<
  unknown extends Args ? (string extends keyof Values ? Flat<AllValues<Resolve, Inner>> : Values) : Values
>;

/** What `extend` returns. It is also `void`, so that a function declared to return that can still return the call. */
export type Extended<Values> = void & {
  /**
   * Marks a hook or a test whose function takes one object pattern of row names and provided names.
   *
   * @example
   * afterEach(withValues(({ db }) => db.rollback()));
   * it.each(rows)('sorts on $engine', withValues(({ locale, users }) => {}));
   */
  withValues: WithValues<Values>;
};
