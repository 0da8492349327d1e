/**
 * The script that watches `G_testRunner` from inside a page or process. It is text, because with
 * `--compiled` the compiler must rename it together with the framework.
 *
 * `reclosureDrive(pattern, starts, onTest, later)` gives a promise of a RawOutcome. It runs only the
 * tests whose names match `pattern`, and with `starts` it does not wait for jsunit to run them.
 */
export const DRIVER = `globalThis['reclosureDrive'] = (pattern, starts, onTest, later) => new Promise((resolve) => {
  const runner = globalThis['G_testRunner'];
  const failWith = (error) => resolve({'tests': [], 'errors': [error]});
  if (!runner) return failWith('The page does not load goog.testing.jsunit.');

  const execute = runner.execute;
  runner.execute = () => {
    const testCase = runner.testCase;
    if (pattern) {
      const chosen = {};
      for (const test of testCase.getTests()) chosen[test.name] = new RegExp(pattern).test(test.name);
      if (testCase.getCount() && !Object.values(chosen).includes(true)) return resolve({'tests': [], 'errors': []});
      testCase.setTestsToRun(chosen);
    }
    testCase.groupLogsStart = testCase.groupLogsEnd = () => {};
    testCase.log = (line) => {
      if (typeof line === 'string' && line.startsWith('Running test: ')) onTest(line.slice(14));
    };
    execute.call(runner);
  };

  const results = (testCase) => {
    const result = testCase.getResult();
    const times = new Map(testCase.getTests().map((test) => [test.name, test.getElapsedTime()]));
    const skipped = new Set(result.testSuppressed ? times.keys() : result.suppressedTests);
    return [...new Set([...Object.keys(result.resultsByName), ...skipped])].map((name) => ({
      'name': name,
      'milliseconds': times.get(name) || 0,
      'isSkipped': skipped.has(name),
      'failures': (result.resultsByName[name] || []).map((error) => ({
        'message': String(error.message),
        'stack': error.stack || '',
      })),
    }));
  };
  const poll = () => {
    if (!runner.isFinished()) return void later(poll, 5);
    resolve({'tests': runner.testCase ? results(runner.testCase) : [], 'errors': runner.errors});
  };

  if (starts && !runner.isFinished()) {
    later(() => {
      if (!runner.isInitialized()) goog.testing.TestCase.initializeTestRunner(new goog.testing.TestCase());
      runner.execute();
    }, 0);
  }
  poll();
});
`;
