/**
 * @fileoverview Classes become constructor functions.
 * @provide goog.golden.classes
 */

export class Parent {
  count: number;

  constructor(count: number) {
    this.count = count;
  }

  get twice(): number {
    return this.count * 2;
  }

  describe(): string {
    return String(this.count);
  }
}

export class Child extends Parent {
  override describe(): string {
    return `child ${super.describe()}`;
  }
}
