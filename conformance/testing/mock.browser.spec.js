import {difference} from '../support/spec.js';
import {useQuietRunner, verdictOf} from '../support/test-cases.js';

const {Mock, MockControl, MockClassFactory, MockExpectation, LooseMock, StrictMock} = goog.testing;
const matchers = goog.testing.mockmatchers;
class Shop {
  open() {}
  price() {}
}

describe('goog.testing mocks', () => {
  useQuietRunner();
  const replayed = (Type, record, ...options) => {
    const mock = new Type(Shop, ...options);
    record(mock);
    mock.$replay();
    return mock;
  };

  for (const [name, Type] of Object.entries({StrictMock, LooseMock})) {
    it(`${name} returns, throws and does what was recorded`, () => {
      const mock = replayed(Type, (shop) => {
        Mock.record(shop).price({id: 1}).$returns(5).$once();
        shop.price(2).$throws('gone');
        shop.price(3).$does((id) => id * 2);
      });
      expect(mock.price({id: 1})).toBe(5);
      expect(() => mock.price(2)).toThrow('gone');
      expect([mock.price(3), verdictOf(() => mock.$verify())]).toEqual([6, 'passed']);
    });

    it(`${name} holds calls to their counts`, () => {
      const allowed = (limit, ...args) =>
        [0, 1, 2, 3].filter((calls) => {
          const mock = replayed(Type, (shop) => shop.open()[limit](...args));
          for (let made = 0; made < calls; made++) verdictOf(() => mock.open());
          return verdictOf(() => mock.$verify()) === 'passed';
        });
      expect(
        ['$once', '$never', '$atMostOnce', '$atLeastOnce', '$anyTimes'].map((limit) =>
          allowed(limit),
        ),
      ).toEqual([[1], [0], [0, 1], [1, 2, 3], [0, 1, 2, 3]]);
      expect(allowed('$times', 2)).toEqual([2]);
    });

    it(`${name} names bad arguments, and fails again on verify until it is reset`, () => {
      const mock = replayed(Type, (shop) => shop.price(1));
      const message =
        'Bad arguments to price().\nActual: (string)\nExpected: (number)\nExpected <1> (Number) but was <x> (String)';
      expect([verdictOf(() => mock.price('x')), verdictOf(() => mock.$verify())]).toEqual([
        message,
        message,
      ]);
      mock.$reset();
      expect(verdictOf(() => mock.$verify())).toBe('passed');
    });

    it(`${name} waits for its calls before it verifies`, async () => {
      const [right, wrong] = [0, 1].map(() => replayed(Type, (shop) => shop.open()));
      const waits = [right, wrong].map((mock) =>
        mock.$waitAndVerify().then(
          () => 'passed',
          () => 'failed',
        ),
      );
      setTimeout(() => [right.open(), verdictOf(() => wrong.price())]);
      expect(await Promise.all(waits)).toEqual(['passed', 'failed']);
    });
  }

  it('minds the order only if it is strict', () => {
    const verdicts = [StrictMock, LooseMock].map((Type) => {
      const mock = replayed(Type, (shop) => [shop.open(), shop.price()]);
      return verdictOf(() => [mock.price(), mock.open(), mock.$verify()]);
    });
    expect(verdicts).toEqual([
      jasmine.stringMatching(/Next expected call was to open\(\)$/),
      'passed',
    ]);
  });

  it('can ignore unrecorded methods, and refuses an expectation that can never be met', () => {
    expect(
      replayed(LooseMock, (shop) => shop.$setIgnoreUnexpectedCalls(true)).open(),
    ).toBeUndefined();
    expect(
      verdictOf(() => replayed(LooseMock, (shop) => shop.open().$anyTimes().open())),
    ).toContain('infinite');
  });

  it('has a proxy of the real class, and takes a verifier for the arguments', () => {
    const mock = replayed(
      StrictMock,
      (shop) =>
        shop
          .$registerArgumentListVerifier('price', () => true)
          .price(1)
          .$returns(5),
      false,
      true,
    );
    expect([mock.$proxy instanceof Shop, mock.$proxy.price('other')]).toEqual([true, 5]);
    expect(replayed(Mock, (shop) => shop.open()).open()).toBeUndefined();
    expect(() => new Mock(5)).toThrowError(/must be an object/);
  });

  it('has matchers that accept one value and refuse another', () => {
    const saved = new matchers.SaveArgument((value) => value > 0);
    const rows = [
      [new matchers.InstanceOf(Shop), new Shop(), {}],
      [new matchers.TypeOf('array'), [], {}],
      [new matchers.RegexpMatch(/^a/), 'ab', 'ba'],
      [new matchers.ObjectEquals({a: [1]}), {a: [1]}, {a: [2]}],
      [saved, 1, -1],
      [matchers.isArray, [], {length: 0}],
      [matchers.isArrayLike, {length: 0}, {}],
      [matchers.isDateLike, new Date(), {}],
      [matchers.isString, '', 0],
      [matchers.isBoolean, false, 0],
      [matchers.isNumber, 0, '0'],
      [matchers.isFunction, Shop, {}],
      [matchers.isObject, {}, null],
      [matchers.isNodeLike, document.body, {}],
    ];
    for (const [matcher, good, bad] of rows) {
      const expectation = new MockExpectation('m');
      const verdicts = [good, bad].map((value) =>
        matchers.flexibleArrayMatcher([matcher], [value], expectation),
      );
      expect([...verdicts, expectation.getErrorMessageCount()]).toEqual([true, false, 1]);
    }
    expect([saved.arg, saved.allArgs]).toEqual([-1, [1, -1]]);
    expect(
      [[7], [7, 8]].map((args) =>
        matchers.flexibleArrayMatcher([new matchers.IgnoreArgument()], args),
      ),
    ).toEqual([true, false]);
  });

  it('MockControl replays, verifies and takes out mocks of every kind', async () => {
    const control = new MockControl();
    const real = {save() {}, Cart: Object.assign(function () {}, {LIMIT: 3})};
    const scope = {...real};
    const realAlert = alert;
    const calls = [
      control.createStrictMock(Shop).open,
      control.createLooseMock(Shop).open,
      control.createFunctionMock('done', Mock.LOOSE),
      control.createMethodMock(scope, 'save'),
      control.createConstructorMock(scope, 'Cart'),
      control.createGlobalFunctionMock('alert'),
    ];
    calls.forEach((call, at) => call().$returns([at]));
    control.$replayAll();
    expect(verdictOf(() => control.$verifyAll())).toContain('Missing a call to open');
    control.$resetAll();
    calls.forEach((call, at) => call().$returns([at]));
    control.$replayAll();
    expect([
      calls[0](),
      calls[1](),
      calls[2](),
      scope.save(),
      new scope.Cart(),
      alert(),
      scope.Cart.LIMIT,
    ]).toEqual([[0], [1], [2], [3], [4], [5], 3]);
    await control.$waitAndVerifyAll();
    control.$tearDown();
    expect([scope, alert]).toEqual([real, realAlert]);
    expect(() => goog.testing.createMethodMock({}, 'x')).toThrowError(/not a property/);
  });

  difference(
    'plain-fault',
    "`MockControl`'s `$tearDown` puts back the real method after it was mocked twice.",
    () => {
      const control = new MockControl();
      const scope = {save: Math.abs};
      for (let times = 0; times < 2; times++) control.createMethodMock(scope, 'save');
      control.$tearDown();
      return scope.save === Math.abs;
    },
    {original: false, ours: true},
  );

  it('MockClassFactory gives instances the mock for their arguments, and mocks statics', () => {
    function Cart() {}
    Object.assign(Cart, {count: () => 0}).prototype.total = () => 0;
    const space = {Cart};
    const factory = new MockClassFactory();
    const mocks = [
      factory.getStrictMockClass(space, space.Cart, 'a'),
      factory.getLooseMockClass(space, space.Cart, 'b'),
    ];
    const statics = factory.getStrictStaticMock(space, space.Cart);
    [
      mocks[0].total().$returns(1),
      mocks[1].total().$returns(2),
      statics.count().$returns(3),
    ].forEach((mock) => mock.$replay());
    expect([new space.Cart('a').total(), new space.Cart('b').total(), space.Cart.count()]).toEqual([
      1, 2, 3,
    ]);
    expect(() => new space.Cart('c')).toThrowError('No mock found for Cart with arguments c');
    expect(() => factory.getLooseStaticMock(space, space.Cart)).toThrowError(
      /strict mock already exists/,
    );
    new MockClassFactory().reset();
    expect(space.Cart).toBe(Cart);
  });

  difference(
    'plain-fault',
    "`MockClassFactory` mocks the methods of a `class`, and keeps two namespaces' classes of one name apart.",
    () => {
      const factory = new MockClassFactory();
      const spaces = [{Shop}, {Shop}];
      try {
        spaces.forEach((space, at) =>
          factory.getStrictMockClass(space, Shop, at).price().$returns(at).$replay(),
        );
        return spaces.map((space, at) => new space.Shop(at).price());
      } finally {
        factory.reset();
      }
    },
    {original: [undefined, undefined], ours: [0, 1]},
  );

  it('recordFunction keeps each call, with its result or error', async () => {
    const half = (number) => {
      if (number < 0) throw 'negative';
      return number / 2;
    };
    const recorded = goog.testing.recordFunction(half);
    const waiting = recorded.waitForCalls(2);
    recorded.call(Shop, 4, 'more');
    expect(() => recorded(-1)).toThrow('negative');
    await waiting;
    expect(verdictOf(() => recorded.assertCallCount('why', 1))).toContain(
      'Expected 1 call(s), but was 2. why',
    );
    expect([recorded.popLastCall().getError(), recorded.getCallCount()]).toEqual(['negative', 1]);
    const call = recorded.getLastCall();
    expect([
      call.getFunction(),
      call.getThis(),
      call.getArguments(),
      call.getArgument(1),
      call.getReturnValue(),
      call.getError(),
    ]).toEqual([half, Shop, [4, 'more'], 'more', 2, null]);
    recorded.reset();
    expect([recorded.getCalls(), recorded.getLastCall()]).toEqual([[], null]);
  });

  it('recordConstructor makes real instances', () => {
    function Cart(size) {
      this.size = size;
    }
    const Recorded = goog.testing.recordConstructor(Object.assign(Cart, {LIMIT: 3}));
    const cart = new Recorded(2);
    expect([
      cart instanceof Cart,
      cart.size,
      Recorded.LIMIT,
      Recorded.getLastCall().getThis(),
    ]).toEqual([true, 2, 3, cart]);
    expect(Recorded.getLastCall()).toBeInstanceOf(goog.testing.FunctionCall);
  });

  it('has records and collections that give back what they were given', () => {
    const record = new goog.testing.MockClassRecord(Math, 'Shop', Shop, Date);
    expect([
      record.getNamespace(),
      record.getClassName(),
      record.getOriginalClass(),
      record.getProxy(),
    ]).toEqual([Math, 'Shop', Shop, Date]);
    expect(new goog.testing.LooseExpectationCollection().getExpectations()).toEqual([]);
  });
});
