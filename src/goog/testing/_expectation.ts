/** @fileoverview A call that a mock expects. */

/** A recorded call: its arguments, how often it may come, and what it does. */
export class MockExpectation {
  /** The method's name. */
  name: string;
  /** Why calls did not match it. */
  errorMessages: string[] = [];
  /** The fewest calls that will do. */
  minCalls!: number;
  /** The most calls that are allowed. */
  maxCalls!: number;
  /** The calls so far. */
  actualCalls!: number;
  /** For a subclass of `Mock` to count with. */
  verificationCalls!: number;
  /** The arguments, or matchers for them. */
  argumentList: any[] = [];
  /** What the call returns. */
  returnValue: any = undefined;
  /** What the call throws. */
  exceptionToThrow: any = undefined;
  /** What runs in place of the call. */
  toDo: Function | undefined = undefined;

  constructor(name: string) {
    this.name = name;
  }

  /** Notes why a call did not match. */
  addErrorMessage(message: string): void {
    this.errorMessages.push(message);
  }

  /** Those notes, one on each line. */
  getErrorMessage(): string {
    return this.errorMessages.join('\n');
  }

  /** How many notes there are. */
  getErrorMessageCount(): number {
    return this.errorMessages.length;
  }
}

MockExpectation.prototype.minCalls = 1;
MockExpectation.prototype.maxCalls = 1;
MockExpectation.prototype.actualCalls = 0;
MockExpectation.prototype.verificationCalls = 0;
