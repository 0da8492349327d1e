/**
 * @fileoverview Classes become constructor functions.
 */
export class Parent {
    constructor(count) {
        this.count = count;
    }
    get twice() {
        return this.count * 2;
    }
    describe() {
        return String(this.count);
    }
}
export class Child extends Parent {
    describe() {
        return `child ${super.describe()}`;
    }
}
