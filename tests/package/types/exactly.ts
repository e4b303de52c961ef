type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `typeOf(value).is<Type>(true)` compiles only if the value has just that type. `any` is no other type. */
export declare function typeOf<const Actual>(value: Actual): {
  is<Expected>(same: Same<Actual, Expected>): void;
  isAny(same: 0 extends 1 & Actual ? true : false): void;
};
