/** @fileoverview Inheritance for constructor functions. */

import {DEBUG} from './defines.js';

/**
 * Assigns to `this`, which lets the compiler drop the members that a program never reads.
 * @closure this {?}
 */
function linkToParent(this: any, parent: any): void {
  this.superClass_ = parent.prototype;
  this.base = (self: unknown, method: string, ...args: unknown[]) =>
    parent.prototype[method].apply(self, args);
}

/**
 * Makes `child` a subclass of `parent`. `child.superClass_` is then the parent's prototype, and
 * `child.base(this, 'method', …)` calls the parent's method or constructor. It is not inlined,
 * since the compiler drops an unused subclass only while it sees this call.
 * @closure param {!Function} child
 * @closure param {!Function} parent
 * @noinline
 */
export function inherits(child: any, parent: any): void {
  child.prototype = Object.create(parent.prototype);
  child.prototype.constructor = child;
  linkToParent.call(child, parent);
}

/**
 * Stands in for a method that subclasses must override.
 * @deprecated Use the `abstract` annotation.
 * @closure type {!Function}
 */
export const abstractMethod: (...args: any[]) => any = function () {
  throw new Error('unimplemented abstract method');
};

/** The classes whose `getInstance` has run, so that tests can reset them. */
const instantiatedSingletons: Function[] = [];

/**
 * Gives `type` a static `getInstance()`, which constructs one instance on first use.
 * @closure param {!Function} type
 * @suppress {missingProperties}
 */
export function addSingletonGetter(type: any): void {
  type.instance_ = undefined;
  type.getInstance = () => {
    if (DEBUG && !type.instance_) instantiatedSingletons.push(type);
    return (type.instance_ ||= new type());
  };
}
