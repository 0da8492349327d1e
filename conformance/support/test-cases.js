// For the specs of goog.testing, which must keep its console output and its globals to themselves.

/** Gives each spec a quiet console, and a `G_testRunner` whose test case it can set. */
export function useQuietRunner() {
  let earlier;
  beforeEach(() => {
    for (const name of ['log', 'error', 'warn', 'group', 'groupEnd']) spyOn(console, name);
    earlier = globalThis.G_testRunner;
    globalThis.G_testRunner = {
      testCase: new goog.testing.TestCase(),
      initialize(testCase) {
        this.testCase = testCase;
      },
    };
  });
  afterEach(() => (globalThis.G_testRunner = earlier));
}

/** The message of the failed assertion in `action`, or `passed`. */
export function verdictOf(action) {
  try {
    action();
    return 'passed';
  } catch (error) {
    return error.isJsUnitException ? error.message : `threw ${error}`;
  }
}

/** Runs `suite` to its end, and gives the first line of each failure by test. */
export async function runSuite(suite, testCase = new goog.testing.TestCase('Suite')) {
  globalThis.G_testRunner.testCase = testCase;
  testCase.setTestObj(suite);
  await new Promise((resolve) => {
    testCase.addCompletedCallback(resolve);
    testCase.runTests();
  });
  return Object.fromEntries(
    Object.entries(testCase.getTestResults()).map(([name, failures]) => [
      name,
      failures.map(({message}) => message.split('\n')[0]),
    ]),
  );
}
