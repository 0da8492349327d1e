import {difference, itWithAsserts, throws} from '../../support/spec.js';

describe('goog.labs.mock', () => {
  const {getUid, mock, mockConstructor, mockFunction, spy, verify, waitAndVerify, when} =
    goog.labs.mock;
  const {atLeast, atMost, never, times} = goog.labs.mock.verification;
  const {timeout} = goog.labs.mock.timeout;
  const even = {matches: (value) => value % 2 === 0};
  class Till {
    static currency = 'EUR';
    add(amount) {
      return `added ${amount}`;
    }
    twice(amount) {
      return [this.add(amount), this.add(amount)];
    }
    get total() {
      return 7;
    }
    set total(value) {}
  }
  const messageOf = (action) => {
    try {
      action();
    } catch (error) {
      return error instanceof goog.labs.mock.VerificationError ? error.message : error;
    }
    return 'passed';
  };
  const outcomeOf = (promise) =>
    promise.then(
      () => 'came',
      (error) => error instanceof goog.labs.mock.TimeoutError && error.name,
    );

  it('gives an instance whose methods do nothing', () => {
    const till = mock(Till);
    expect([till instanceof Till, till.add(1), till.total]).toEqual([true, undefined, undefined]);
    expect(mock({rate: 2}).rate).toBe(2);
  });

  it('answers from the newest stub that matches, in turn, and repeats the last answer', () => {
    const till = mock(Till);
    when(till)
      .add(even)
      .thenReturn('first')
      .then((amount) => amount * 10);
    when(till).add(4).thenReturn('four');
    expect([2, 4, 6, 8, 1, '4'].map((amount) => till.add(amount))).toEqual([
      'first',
      'four',
      60,
      80,
      undefined,
      40,
    ]);
    expect([till.add(), till.add(2, 2)]).toEqual([undefined, undefined]);
  });

  it('stubs and verifies accessors', () => {
    const till = mock(Till);
    when(till).total.get().thenReturn(3);
    expect(till.total).toBe(3);
    when(till).total.asDataProperty(5);
    expect([till.total, (till.total = 6), till.total]).toEqual([5, 6, 6]);
    verify(till).total.set(6);
    expect(() => verify(till).total.set(5)).toThrow();
  });

  it('verifies the number of matching calls', () => {
    const till = mock(Till);
    [2, 4, 5].forEach((amount) => till.add(amount));
    const holds = (mode) => messageOf(() => verify(till, mode).add(even)) === 'passed';
    expect([undefined, times(2), atLeast(2), atMost(2)].map(holds)).toEqual(Array(4).fill(true));
    expect([never(), times(1), times(3), atLeast(3), atMost(1)].map(holds)).toEqual(
      Array(5).fill(false),
    );
    expect(() => verify(till).twice(2)).toThrow();
    expect([times(2), atMost(1)].map((mode) => mode.describe())).toEqual([
      '2 times',
      'at most 1 times',
    ]);
  });

  it('says what was expected and what was called', () => {
    const till = mock(Till);
    expect(messageOf(() => verify(till).add())).toBe(
      '\nExpected: add() at least 1 times\nRecorded: No recorded calls',
    );
    const loop = {name: 'a'};
    loop.self = loop;
    till.add(null, 'x', function pay() {}, new RangeError('r'));
    till.add(loop);
    const id = getUid(loop);
    expect(messageOf(() => verify(till, times(2)).add(1, undefined))).toBe(
      `\nExpected: add(1, undefined) 2 times\nRecorded: add(NULL, "x", <function pay>, RangeError: r),\n          add({"name":"a" "self":<recursive/dupe obj_${id}> _id:${id}})`,
    );
    expect(getUid({})).not.toBe(id);
  });

  it('lets a spy reach the real methods, and sees the calls between them', () => {
    const till = spy(new Till());
    when(till).add(2).thenReturn('stubbed');
    expect([till.twice(1), till.add(2)]).toEqual([['added 1', 'added 1'], 'stubbed']);
    verify(till, times(2)).add(1);
  });

  it('mocks functions and constructors', () => {
    const action = mockFunction(function pay() {});
    when(action)(1).thenReturn('one');
    expect([action(1), action(2)]).toEqual(['one', undefined]);
    expect(messageOf(() => verify(action)(3))).toContain('#mockFor<pay>(3)');
    const [Fake, made] = [mockConstructor(Till), {}];
    when(Fake)('x').thenReturn(made);
    expect([new Fake('x') === made, Fake.currency]).toEqual([true, 'EUR']);
  });

  it('waits for calls, up to a limit', async () => {
    const action = mockFunction();
    const two = waitAndVerify(action, times(2), timeout(20_000))(even);
    [1, 2, 4].forEach((value) => setTimeout(action, 0, value));
    expect(await outcomeOf(two)).toBe('came');
    expect(await outcomeOf(waitAndVerify(action, timeout(1), atLeast(1))(3))).toBe('TimeoutError');
  });

  itWithAsserts('refuses what is no mock', () =>
    expect(() => when({})).toThrowError(/Stub binder/),
  );

  difference(
    'assertions',
    '`labs.mock.waitAndVerify` wants one call by default, and does not take over the mode of an earlier `verify`, such as `never()`',
    () => {
      const action = mockFunction();
      verify(action, never())();
      return outcomeOf(waitAndVerify(action)());
    },
    {original: 'came', ours: 'TimeoutError'},
  );

  difference(
    'plain-fault',
    "A spy of `labs.mock` reaches the object's real accessors",
    () => spy(new Till()).total,
    {
      original: throws(Error),
      ours: 7,
    },
  );
});
