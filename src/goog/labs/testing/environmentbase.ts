/**
 * @fileoverview Hooks that several test files share.
 * @provide goog.labs.testing.EnvironmentBase
 */

import {global} from '../../../base/base.js';
import {hooksOf} from '../../testing/_test-entry.js';
import {TestCase} from '../../testing/testcase.js';

type Hook = () => any;

const isThenable = (value: any): boolean => typeof value?.then === 'function';

/** Calls each hook once the one before has settled. Gives a promise only if one of them does. */
function inTurn(hooks: Hook[]): any {
  return hooks.reduce(
    (last: any, hook) => (isThenable(last) ? last.then(() => hook()) : hook()),
    null,
  );
}

/** The same, but a failure stops nothing, and the first is thrown at the end. */
function allInTurn(hooks: Hook[]): any {
  const failures: unknown[] = [];
  const keep = (error: unknown) => void failures.push(error);
  const guard = (hook: Hook) => () => {
    try {
      const result = hook();
      return isThenable(result) ? result.then(undefined, keep) : result;
    } catch (error) {
      return keep(error);
    }
  };
  const rethrow = () => {
    if (failures.length)
      throw failures[0] instanceof Error ? failures[0] : new Error(String(failures[0]));
  };
  return inTurn([...hooks.map(guard), rethrow]);
}

/** Runs the hooks of the environments around those of the suite. */
class EnvironmentTestCase extends TestCase {
  readonly environments: EnvironmentBase[] = [];
  private suite: {[name: string]: any} = global;

  constructor() {
    super(global.document?.title);
  }

  override setLifecycleObj(suite: object): void {
    if (this.suite !== global)
      throw new Error('A test method object has already been provided and only one is supported.');
    this.suite = suite;
    const [runTests] = this.hook('runTests');
    const [shouldRunTests] = this.hook('shouldRunTests');
    if (runTests) this.runTests = runTests;
    if (shouldRunTests) this.shouldRunTests = shouldRunTests;
  }

  override setUpPage(): any {
    return inTurn([
      ...hooksOf(this.environments, (one) => one.setUpPage),
      ...this.hook('setUpPage'),
    ]);
  }

  override setUp(): any {
    const suites = [this.suite, ...(this.getCurrentTest()?.objChain ?? [])];
    return inTurn([
      ...hooksOf(suites, (suite) => suite['configureEnvironment']),
      ...hooksOf(this.environments, (one) => one.setUp),
      ...this.hook('setUp'),
    ]);
  }

  override tearDown(): any {
    const own = hooksOf(this.environments, (one) => one.tearDown).reverse();
    return allInTurn([...this.hook('tearDown'), ...own]);
  }

  override tearDownPage(): any {
    const own = hooksOf(this.environments, (one) => one.tearDownPage).reverse();
    for (const hook of [...this.hook('tearDownPage'), ...own]) hook();
  }

  private hook(name: string): Hook[] {
    return hooksOf([this.suite], (suite) => suite[name]);
  }
}

let shared: EnvironmentTestCase | null = null;

/** Making one adds its hooks to the page's tests. They run outside the suite's own. */
export class EnvironmentBase {
  constructor() {
    if (!shared) {
      const testCase = new EnvironmentTestCase();
      TestCase.initializeTestRunner(testCase);
      shared = testCase;
    }
    shared.environments.push(this);
  }

  /** The test case that runs the environments, once there is one. */
  static getTestCaseIfActive(): TestCase | null {
    return shared;
  }

  /** Runs before the first test. It may return a promise. */
  setUpPage(): any {}

  /** Runs after the last test. */
  tearDownPage(): any {}

  /** Runs before each test. It may return a promise. */
  setUp(): any {}

  /** Runs after each test. It may return a promise. */
  tearDown(): any {}
}
