import {itUncompiled} from '../support/spec.js';
import {useQuietRunner, verdictOf} from '../support/test-cases.js';

describe('goog.testing', () => {
  useQuietRunner();

  itUncompiled('MockUserAgent stands in for the browser until it is disposed of', () => {
    const seen = () => [
      goog.userAgent.getUserAgentString(),
      goog.userAgent.getNavigator().platform,
      goog.userAgent.DOCUMENT_MODE,
    ];
    const real = seen();
    const mock = new goog.testing.MockUserAgent();
    mock.install();
    mock.setUserAgentString('Toy/1');
    mock.setNavigator({platform: 'Toy'});
    mock.setDocumentMode(9);
    expect([...seen(), mock.getNavigatorTyped().platform]).toEqual(['Toy/1', 'Toy', 9, 'Toy']);
    mock.dispose();
    expect(seen()).toEqual(real);
  });

  it('objects finds what an object keeps alive, through cycles', () => {
    const {assertDoesNotRetainReference, assertRetainsReference} = goog.testing.objects;
    const kept = {};
    const owner = {list: [kept]};
    owner.self = owner;
    const verdicts = (check) => [kept, {}].map((value) => verdictOf(() => check(owner, value)));
    expect(verdicts(assertRetainsReference)).toEqual([
      'passed',
      jasmine.stringContaining('does not'),
    ]);
    expect(verdicts(assertDoesNotRetainReference)).toEqual([
      jasmine.stringContaining("object['list']['0']"),
      'passed',
    ]);
  });

  it('async.MockControl wants each callback called, with the right values', () => {
    const {Deferred} = goog.async;
    const verdictAfter = (use) => {
      const control = new goog.testing.MockControl();
      return verdictOf(() => [
        use(new goog.testing.async.MockControl(control)),
        control.$verifyAll(),
      ]);
    };
    const failing = new Deferred();
    expect(
      verdictAfter((mocks) =>
        mocks.assertDeferredEquals('', Deferred.succeed([1]), Deferred.succeed([1])),
      ),
    ).toBe('passed');
    expect(
      verdictAfter((mocks) => mocks.assertDeferredError(failing, () => failing.errback('no'))),
    ).toBe('passed');
    expect(verdictAfter((mocks) => mocks.asyncAssertEquals('why', 1)(2))).toContain('why');
    expect(verdictAfter((mocks) => mocks.assertDeferredEquals('', 1, new Deferred()))).toContain(
      'Missing a call',
    );
    expect(
      verdictAfter((mocks) => mocks.assertDeferredError(Deferred.succeed(), () => {})),
    ).toContain('Missing a call');
  });
});
