/** @fileoverview `goog.base`, which finds its caller on the stack. It is why base.js is not strict. */

/**
 * Calls the parent's constructor from a constructor, or its method `args[0]` from a method.
 * Works only in uncompiled code that is not strict.
 * @deprecated Use `Child.base(this, 'method', …)` or `super`.
 * @suppress {es5Strict}
 */
export function base(self: object, ...args: any[]): any {
  const caller: any = (base as any)['caller'];
  if (!caller)
    throw new Error('goog.base cannot be called from strict code: use Child.base(this, …) there.');
  if (caller.superClass_) return caller.superClass_.constructor.apply(self, args);

  const name = args.shift();
  // The parent's method is the next one up the chain from the last object that holds the caller.
  let above: any = null;
  for (let owner: any = self; owner; owner = Object.getPrototypeOf(owner)) {
    if (owner[name] === caller) above = Object.getPrototypeOf(owner);
  }
  if (!above)
    throw new Error('goog.base called from a method of one name to a method of a different name');
  return above[name].apply(self, args);
}
