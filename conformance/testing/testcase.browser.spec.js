import {difference} from '../support/spec.js';
import {runSuite, useQuietRunner, verdictOf} from '../support/test-cases.js';

const {AsyncTestCase, ContinuationTestCase, CspViolationObserver, DeferredTestCase} = goog.testing;
const {ExpectedFailures, ShardingTestCase, TestCase, TestRunner} = goog.testing;
const {assertEquals, assertTrue} = goog.testing.asserts;
const boom = () => {
  throw new Error('boom');
};
const FALSE = 'Call to assertTrue(boolean) with false';

describe('goog.testing', () => {
  useQuietRunner();
  let log;
  const note = (word) => () => void log.push(word);
  beforeEach(() => (log = []));

  describe('TestCase', () => {
    it('runs the hooks of nested suites around each test, and waits for promises', async () => {
      const results = await runSuite({
        setUpPage: note('page'),
        tearDownPage: note('/page'),
        setUp: async () => note('up')(),
        tearDown: note('down'),
        testA: () => new Promise((resolve) => setTimeout(resolve)).then(note('a')),
        testIn: {setUp: note('in'), tearDown: note('/in'), testB: note('b')},
        helper: boom,
      });
      expect(results).toEqual({testA: [], testIn_B: []});
      expect(log.join(' ')).toBe('page up a down up in b /in down /page');
    });

    it('fails a test that throws, rejects, hangs or swallows an assertion, and still tears down', async () => {
      const testCase = new TestCase('Suite');
      const results = await runSuite(
        {
          tearDown: note('down'),
          testThrows: boom,
          testRejects: async () => boom(),
          testSwallows: () => void verdictOf(() => assertTrue(false)),
          testRecords: () => testCase.recordTestError(new Error('noted')),
          testHangs: () => ((testCase.promiseTimeout = 1), new Promise(() => {})),
        },
        testCase,
      );
      expect(results).toEqual({
        testThrows: ['boom'],
        testRejects: ['boom'],
        testSwallows: [FALSE, jasmine.stringContaining('not caught by the testing framework')],
        testRecords: ['noted'],
        testHangs: [
          jasmine.stringContaining('Timed out while waiting for a promise returned from testHangs'),
        ],
      });
      expect([log.length, testCase.isSuccess()]).toEqual([5, false]);
      expect(testCase.getReport()).toMatch(
        /^Suite \[FAILED\]\n[^]*0 passed, 5 failed\.[^]*ERROR in testThrows\nboom/,
      );
    });

    it('fails the tests whose hooks fail', async () => {
      expect(await runSuite({setUpPage: boom, testA: note('a')})).toEqual({
        'setUpPage for testA': ['boom'],
      });
      expect(await runSuite({setUp: boom, testA: note('a')})).toEqual({testA: ['boom']});
      expect(await runSuite({tearDown: boom, testA() {}})).toEqual({testA: ['boom']});
      expect(await runSuite({testA: {shouldRunTests: boom, testB: note('b')}})).toEqual({
        'shouldRunTests for testA_B': ['boom'],
      });
      expect(log).toEqual([]);
    });

    difference(
      'assertions',
      'A `setUpPage` that rejects with no reason fails the tests.',
      async () => Object.keys(await runSuite({setUpPage: () => Promise.reject(), testA() {}})),
      {original: ['testA'], ours: ['setUpPage for testA']},
    );

    it('skips what shouldRunTests turns down, and runs only the chosen tests', async () => {
      const testCase = new TestCase();
      testCase.setTestsToRun({testA_B: true, 2: true});
      await runSuite(
        {testA: {shouldRunTests: () => false, testB: boom}, testC: boom, testD: note('d')},
        testCase,
      );
      expect(testCase.getResult().getSummary()).toContain(
        '1 passed, 0 failed, 1 skipped by shouldRunTests(), 1 suppressed by querystring.',
      );
      expect([await runSuite({shouldRunTests: () => false, testA: boom}), log]).toEqual([
        {},
        ['d'],
      ]);
    });

    it('finds global tests, sorts them, and reports each as it ends', async () => {
      Object.assign(globalThis, {testZ: note('z'), testY: boom});
      const testCase = new TestCase('Globals');
      TestCase.initializeTestRunner(testCase, (test, errors) =>
        log.push([test.name, errors.length, test.getElapsedTime() >= 0]),
      );
      delete globalThis.testZ;
      delete globalThis.testY;
      testCase.useNativePromise();
      const running = testCase.runTestsReturningPromise();
      expect([running instanceof Promise, TestCase.getActiveTestCase()]).toEqual([true, testCase]);
      expect((await running).successCount).toBe(1);
      expect(log).toEqual([['testY', 1, true], 'z', ['testZ', 0, true]]);
      expect(() => testCase.addNewTest('late', boom)).toThrowError(/cannot be added/);
      testCase.useGoogPromise();
      expect(testCase.runTestsReturningPromise()).toBeInstanceOf(goog.Promise);
    });

    it('has no violation of a policy to report in a page without one', async () => {
      const testCase = new TestCase();
      testCase.ignoreStartupCspViolations();
      expect(await runSuite({testA: () => testCase.observeCspViolations(false)}, testCase)).toEqual(
        {testA: []},
      );
      expect(
        CspViolationObserver.formatReports([{body: {toJSON: () => 1}}, {body: {toJSON: () => 2}}]),
      ).toBe('1, 2');
    });
  });

  describe('TestRunner', () => {
    it('runs its test case, shows the report as text, and tells tools the result', async () => {
      const runner = (globalThis.G_testRunner = new TestRunner());
      const testCase = new TestCase('Page');
      expect(() => runner.logTestFailure(new Error('early'))).toThrowError(/early/);
      expect([runner.isInitialized(), runner.isFinished(), runner.getTestResults()]).toEqual([
        false,
        false,
        null,
      ]);
      runner.initialize(testCase);
      expect(() => runner.execute()).toThrowError(/No tests found/);
      testCase.setTestObj({testA() {}, testB: () => assertEquals('<img>', 'b')});
      runner.execute();
      await new Promise((resolve) =>
        runner.isComplete() ? resolve() : testCase.addCompletedCallback(resolve),
      );
      expect([runner.isFinished(), runner.isSuccess(), runner.hasErrors()]).toEqual([
        true,
        false,
        false,
      ]);
      expect(JSON.parse(runner.getTestResultsAsJson())).toEqual({
        testA: [],
        testB: [jasmine.objectContaining({source: 'testB'})],
      });
      expect([runner.getRunTime() >= 0, runner.getNumFilesLoaded() > 0]).toEqual([true, true]);
      const shown = document.getElementById(TestRunner.TEST_LOG_ID);
      expect([shown.firstChild.textContent, shown.querySelector('img')]).toEqual([
        'Page [FAILED]',
        null,
      ]);
      expect(shown.querySelector('a').search).toBe('?runTests=testA');
    });

    it('fails on an error outside the tests, unless its filter drops that', () => {
      const runner = new TestRunner();
      runner.setStrict(false);
      runner.setErrorFilter((message) => message !== 'known');
      for (const message of ['known', 'new']) runner.logError(message);
      expect([runner.isStrict(), runner.isFinished(), runner.errors]).toEqual([
        false,
        true,
        ['new'],
      ]);
      expect(runner.getReport()).toContain('detected by test runner:\nnew');
      runner.log('unheard');
      expect([runner.getSearchString(), runner.getUniqueId()]).toEqual([
        '',
        jasmine.stringMatching(/^\d+-specs$/),
      ]);
      runner.clearUniqueId();
      expect(runner.getUniqueId()).toBe('pagehide');
    });
  });

  it('ExpectedFailures forgives only the assertions that were announced', async () => {
    const expected = new ExpectedFailures();
    const expecting = (condition, action) => () => {
      expected.expectFailureFor(condition, 'known');
      expected.run(action);
    };
    const results = await runSuite({
      tearDown: () => expected.handleTearDown(),
      testKnown: expecting(true, () => assertTrue(false)),
      testNew: expecting(false, () => assertTrue(false)),
      testError: expecting(true, boom),
      testMended: expecting(true, () => {}),
    });
    expect(results).toEqual({
      testKnown: [],
      testNew: [FALSE],
      testError: ['boom'],
      testMended: ['Call to fail()'],
    });
  });

  it('ShardingTestCase runs its slice', async () => {
    const suite = {testA() {}, testB() {}, testC() {}};
    expect(await runSuite(suite, new ShardingTestCase(2, 2))).toEqual({testC: []});
    expect(() => ShardingTestCase.shardByFileName()).toThrowError(/Filename must be/);
  });

  it('ContinuationTestCase runs steps after a time, an event or a condition, and fails one that never comes', async () => {
    const target = new goog.events.EventTarget();
    const results = await runSuite(
      {
        tearDown: note('down'),
        testSteps() {
          globalThis.waitForEvent(target, 'go', note('event'));
          globalThis.waitForCondition(() => log.includes('event'), note('condition'), 1, 20_000);
          globalThis.waitForTimeout(() => target.dispatchEvent('go'));
        },
        testNever: () => globalThis.waitForCondition(() => false, boom, 1, 2),
      },
      new ContinuationTestCase(),
    );
    expect([results, log]).toEqual([
      {testSteps: [], testNever: ['Call to fail()']},
      ['event', 'condition', 'down', 'down'],
    ]);
  });

  difference(
    'assertions',
    'A `ContinuationTestCase` fails its tests if `setUpPage` threw, as other test cases do',
    () => runSuite({setUpPage: boom, testA() {}}, new ContinuationTestCase()),
    {original: {testA: []}, ours: {testA: ['boom']}},
  );

  difference(
    'plain-fault',
    '`ExpectedFailures` needs no body to exist: its panel, which is plain text, is only added once there is a note',
    () => {
      const expected = new ExpectedFailures();
      expected.expectFailureFor(true);
      expected.handleTearDown();
      const note = (one) => one.textContent.includes('but the test passed');
      const panel = [...document.body.children].findLast(note);
      return [panel.tagName, panel.className.trim(), panel.checkVisibility()];
    },
    {original: ['DIV', 'logdiv', true], ours: ['PRE', '', true]},
  );

  describe('AsyncTestCase', () => {
    const installed = (Type) => {
      // The original gives the assertions back only if there was a handler.
      window.onerror = () => {};
      return Object.assign(Type.createAndInstall(), {
        timeToSleepAfterFailure: 0,
        stepTimeout: 20_000,
      });
    };
    afterEach(() => (window.onerror = null));

    it('waits for continueTesting or signals, and fails on a late assertion or a timeout', async () => {
      const testCase = installed(AsyncTestCase);
      testCase.enableDebugLogging();
      const results = await runSuite(
        {
          tearDown: note('down'),
          testWaits() {
            testCase.waitForAsync();
            setTimeout(() => [log.push('late'), testCase.continueTesting()]);
          },
          testSignals() {
            testCase.waitForSignals(2);
            testCase.signal();
            setTimeout(() => [log.push('second'), testCase.signal()]);
          },
          testFails() {
            testCase.waitForAsync('reply');
            setTimeout(() => log.push(verdictOf(() => assertTrue(false))));
          },
          testHangs() {
            testCase.stepTimeout = 1;
            testCase.waitForAsync('nothing');
          },
        },
        testCase,
      );
      expect(results).toEqual({
        testWaits: [],
        testSignals: [],
        'testFails [reply]': [FALSE],
        'testHangs [nothing]': [jasmine.stringContaining('Timed out')],
      });
      const broke = `threw ${AsyncTestCase.ControlBreakingException.TO_STRING}`;
      expect(log).toEqual(['late', 'down', 'second', 'down', broke, 'down', 'down']);
    });

    difference(
      'assertions',
      'An `AsyncTestCase` never lists a failed test as passed too, as it did after a test that waited and went on at once',
      async () => {
        const testCase = installed(AsyncTestCase);
        const testA = () => [testCase.waitForAsync(), testCase.continueTesting()];
        const results = await runSuite({testA, testB: boom}, testCase);
        await new Promise((resolve) => setTimeout(resolve));
        return Object.keys(results).sort();
      },
      {original: ['testA', 'testB', 'testB [testB]'], ours: ['testA', 'testB [testB]']},
    );

    it("DeferredTestCase waits for a chain, and fails with the chain's error", async () => {
      const testCase = installed(DeferredTestCase);
      const chain = (last) => () => {
        const deferred = new goog.async.Deferred();
        testCase.addWaitForAsync('step', deferred);
        testCase.waitForDeferred(deferred.addCallback(last));
        deferred.addErrback(() => null);
      };
      expect(
        await runSuite({testGood: chain(note('ran')), testBad: chain(boom)}, testCase),
      ).toEqual({testGood: [], 'testBad [step]': ['boom']});
      expect(log).toEqual(['ran']);
    });
  });
});
