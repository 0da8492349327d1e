import {useQuietRunner, verdictOf} from '../../support/test-cases.js';

const {Environment} = goog.labs.testing;
const pageRunner = globalThis.G_testRunner;

describe('goog.testing.jsunit', () => {
  it('installs a runner', () => {
    expect([
      goog.testing.jsunit.AUTO_RUN_ONLOAD,
      pageRunner instanceof goog.testing.TestRunner,
    ]).toEqual([true, true]);
  });
});

describe('goog.labs.testing.Environment', () => {
  useQuietRunner();

  // A page has one test case for all its environments, so this is one story.
  it('wraps the one testSuite, verifies its mocks and undoes its stubs and timers', async () => {
    const log = [];
    const shop = {price: () => 1};
    const environment = new Environment().withMockControl().withMockClock({install: false});
    expect(() => goog.testing.testSuite(class {})).toThrowError(/with an object/);
    goog.testing.testSuite(
      {
        getTestName: () => 'environment_test',
        configureEnvironment: () => void log.push('configure'),
        testStubs() {
          environment.replacer.set(shop, 'price', () => 2);
          setTimeout(() => log.push('timer'), 5000);
        },
        testNeverCalls: () => void environment.mock(shop).price(),
        testClean: () => void log.push(shop.price(), typeof environment.looseMock(shop).price),
      },
      {order: goog.testing.TestCase.Order.NATURAL},
    );
    expect(verdictOf(() => goog.testing.testSuite({}))).toContain('Only one TestSuite');
    const testCase = Environment.getTestCaseIfActive();
    await new Promise((resolve) => {
      testCase.addCompletedCallback(resolve);
      testCase.runTests();
    });
    expect(log).toEqual(['configure', 'timer', 'configure', 'configure', 1, 'function']);
    expect(testCase.getResult().errors.map(({message}) => message)).toContain(
      jasmine.stringContaining('Missing a call to price'),
    );
    expect(testCase.getResult().successCount).toBe(2);
    goog.testing.testSuite.resetForTesting();
    expect(() => goog.testing.testSuite({})).toThrowError(/already been configured/);
  });
});
