/** Unlike assignability, this tells `any` from every other type. */
type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `typeOf(value).is<T>(true)` compiles only if `value` has exactly the type `T`. */
export declare function typeOf<ACTUAL>(value: ACTUAL): {
  is<EXPECTED>(holds: Same<ACTUAL, EXPECTED>): void;
};
