import {defineSample} from '../proto2/sample.js';
import {difference, itWithAsserts} from '../support/spec.js';
import {runSuite, useQuietRunner, verdictOf} from '../support/test-cases.js';

describe('goog.testing', () => {
  useQuietRunner();
  const typesFiredOn = (target, types) => {
    const fired = [];
    goog.events.listen(target, types, ({type}) => void fired.push(type));
    return fired;
  };

  describe('messaging', () => {
    it('has channels whose send is a mock', () => {
      const control = new goog.testing.MockControl();
      const network = new goog.testing.messaging.MockPortNetwork(control);
      const channel = network.dial('a');
      expect([network.dial('a') === channel, network.dial('b') === channel]).toEqual([true, false]);
      channel.send('echo', 'hi');
      control.$replayAll();
      expect(verdictOf(() => control.$verifyAll())).toContain('Missing a call to send');
      channel.registerService('in', (text) => channel.send('echo', text));
      channel.receive('in', 'hi');
      control.$tearDown();
      expect(channel.send('any', '')).toBeUndefined();
      channel.dispose();
      expect(channel.disposed).toBeTrue();
    });

    it('has ports whose postMessage is a mock', () => {
      const control = new goog.testing.MockControl();
      const port = new goog.testing.messaging.MockMessagePort(3, control);
      control.$replayAll();
      expect(verdictOf(() => port.postMessage('x'))).not.toBe('passed');
      control.$tearDown();
      port.postMessage('x');
      port.start();
      expect([port.id, port.started, port.closed]).toEqual([3, true, false]);
      port.close();
      expect(port.closed).toBeTrue();
    });

    it('has events', () => {
      const event = goog.testing.messaging.MockMessageEvent.wrap('hi', 'https://a.test');
      expect(event.getBrowserEvent()).toEqual(
        jasmine.objectContaining({
          type: 'message',
          data: 'hi',
          origin: 'https://a.test',
          ports: null,
        }),
      );
    });
  });

  it('words its errors as the tests that compare them expect', () => {
    const clock = new goog.testing.MockClock(true);
    const tooLong = verdictOf(() => setTimeout(() => {}, 2 ** 31));
    clock.dispose();
    expect(tooLong).toMatch(
      /2147483648\. {2}Timeouts over MAX_INT \(24\.8 days\) cause .* except for IE\.$/,
    );
    const runner = new goog.testing.TestRunner();
    runner.initialize(new goog.testing.TestCase('Empty'));
    expect(() => runner.execute()).toThrowError(
      /Empty\. By default, .* or G_testRunner\.setStrict\(\)$/,
    );
    expect(
      verdictOf(() => goog.testing.dom.assertHtmlMatches('<p class="a">', '<p class="b">', true)),
    ).toMatch(/^Expected class was: a, but actual class was: b in node <P /);
    const request = new goog.testing.net.XhrIo();
    request.headers.set('a', 'b');
    expect(() => request.send('/', 'GET', '', ['c'])).toThrowError(
      'Unknown input type for opt_headers: c',
    );
  });

  difference(
    'modern-platform',
    "`MockClock` does not fire Firefox 4's `MozBeforePaint` for a frame that has no callback",
    () => {
      window.mozRequestAnimationFrame = () => {};
      const clock = new goog.testing.MockClock(true);
      const fired = typesFiredOn(window, 'MozBeforePaint');
      window.mozRequestAnimationFrame(null);
      clock.tick(100);
      clock.dispose();
      delete window.mozRequestAnimationFrame;
      return fired;
    },
    {original: ['MozBeforePaint'], ours: []},
  );

  it('OnlineHandler announces each change', () => {
    const handler = new goog.testing.events.OnlineHandler(true);
    const fired = typesFiredOn(handler, ['online', 'offline']);
    [true, false, false, true, false].forEach((state) => handler.setOnline(state));
    expect([fired, handler.isOnline()]).toEqual([['offline', 'online', 'offline'], false]);
  });

  it('MockIFrameIo queues its requests, and ends them as it is told', () => {
    const queue = new goog.testing.TestQueue();
    const io = new goog.testing.net.MockIFrameIo(queue);
    const fired = typesFiredOn(io, Object.values(goog.net.EventType));
    const state = () => [io.isActive(), io.isComplete(), io.isSuccess(), io.getLastError()];
    io.send('/a', 'POST');
    expect(() => io.sendFromForm('form')).toThrowError(/already active/);
    io.simulateIncrementalData({});
    io.simulateDone(0);
    expect(state()).toEqual([true, true, true, 'No Error']);
    io.abort();
    expect(state()).toEqual([false, false, false, 'Request was aborted']);
    io.sendFromForm('form', '/b');
    io.simulateDone(goog.net.ErrorCode.TIMEOUT);
    expect(io.getLastErrorCode()).toBe(goog.net.ErrorCode.HTTP_ERROR);
    expect(fired.join(' ')).toBe('incrementaldata success complete abort ready error complete');
    expect([1, 2, 3].map(() => queue.dequeue().join())).toEqual([
      's,/a,POST,,',
      'a,',
      's,form,/b,',
    ]);
    io.setErrorChecker(Number);
    expect([
      io.getErrorChecker(),
      io.getResponseText(),
      io.getLastUri(),
      io.getLastCustomError(),
    ]).toEqual([Number, '', null, null]);
    expect(() => io.getResponseJson()).toThrowError(SyntaxError);
  });

  it('FakeWebChannel keeps what is sent', () => {
    const channel = new goog.labs.net.webChannel.testing.FakeWebChannel.FakeWebChannel();
    const states = [() => {}, channel.open, channel.close].map(
      (step) => (step.call(channel), channel.isOpen()),
    );
    expect([states, channel.getRuntimeProperties()]).toEqual([[null, true, false], {}]);
    channel.send('a');
    expect(channel.getOnlySentMessage()).toBe('a');
    channel.send('b');
    expect(verdictOf(() => channel.getOnlySentMessage())).toContain('Expected <1>');
    expect(verdictOf(() => channel.halfClose())).toContain('Should not be called');
    channel.clearSentMessages();
    expect(channel.getSentMessages()).toEqual([]);
  });

  it('MockRange records the methods of a range', () => {
    const range = new goog.testing.MockRange();
    range.getText().$returns('text');
    range.isReversed().$returns(true);
    range.saveUsingCarets();
    range.$replay();
    expect([range.isReversed(), range.getText()]).toEqual([true, 'text']);
    expect(verdictOf(() => range.$verify())).toContain('saveUsingCarets');
  });

  describe('i18n', () => {
    const {addI18nMapping, assertI18nContains, assertI18nEquals} = goog.testing.i18n.asserts;
    const passes = (assertion) => (args) => verdictOf(() => assertion(...args)) === 'passed';
    beforeAll(() => addI18nMapping('Sept', 'Sep.'));

    it('compares without spaces, or with a second spelling', () => {
      expect(goog.testing.i18n.whitespace.removeWhitespace('a \t\xa0\u202f\u3000\nb')).toBe('a\nb');
      const good = [
        ['5 PM', '5\u202fPM'],
        ['why', 'Sept', 'Sep .'],
        [null, null],
      ];
      const bad = [
        ['5 PM', '5 AM'],
        ['Sep.', 'Sept'],
        ['a\nb', 'ab'],
        [null, undefined],
        ['', null],
      ];
      expect([good.every(passes(assertI18nEquals)), bad.some(passes(assertI18nEquals))]).toEqual([
        true,
        false,
      ]);
      expect(verdictOf(() => assertI18nEquals('why', 'a', 'b'))).toMatch(/^why\nExpected/);
      expect(
        [
          ['5 P', 'at 5\xa0PM'],
          ['Sept', '1 Sep.'],
          ['6', '5 PM'],
        ].map(passes(assertI18nContains)),
      ).toEqual([true, true, false]);
      expect(() => addI18nMapping('Sept', 'x')).toThrowError(RangeError);
    });

    difference(
      'assertions',
      '`assertI18nContains` does not pass just because the text contains `undefined`',
      () => passes(assertI18nContains)(['May', 'undefined 2020']),
      {original: true, ours: false},
    );
  });

  it('proto2.assertEquals names the first field that differs', () => {
    const {assertEquals, fromObject} = goog.testing.proto2;
    const {Sample} = defineSample(goog);
    const compare = (one, other) =>
      verdictOf(() => assertEquals(fromObject(Sample, one), fromObject(Sample, other)));
    const full = {id: 1, scores: [1, 2], part: {label: 'a'}, children: [{id: 2}]};
    expect(
      [
        {},
        {id: 2},
        {on: false},
        {scores: [1]},
        {scores: [1, 3]},
        {part: {}},
        {children: [{id: 3}]},
      ].map((change) => compare(full, {...full, ...change})),
    ).toEqual([
      'passed',
      'id should be 1, but was 2',
      'on should not be present',
      'scores should have 2 items, but has 1',
      'scores[1] should be 2, but was 3',
      'part/label should be present',
      'children[0]/id should be 2, but was 3',
    ]);
    expect(verdictOf(() => assertEquals(new Sample(), {}, 'why'))).toMatch(/^why\nBad arguments/);
    expect(
      verdictOf(() => assertEquals(new Sample(), new (defineSample(goog).Sample)())),
    ).toContain('type mismatch');
  });

  describe('withAssertionFailure', () => {
    const {withAssertionFailure} = goog.testing.safe.assertionFailure;
    const failing = () => (goog.asserts.fail('bad id'), 'went on');

    itWithAsserts('lets the code go on after the failures that it names', () => {
      expect(withAssertionFailure(failing, 'id')).toBe('went on');
      expect(verdictOf(() => withAssertionFailure(failing, 'name'))).toContain("to contain 'name'");
      expect(verdictOf(() => withAssertionFailure(failing, 'id', 2))).not.toBe('passed');
      expect(failing).toThrowError(/bad id/);
    });

    difference(
      'assertions',
      '`withAssertionFailure` fails if no assertion did',
      () => verdictOf(() => withAssertionFailure(() => {})) === 'passed',
      {original: true, ours: false},
    );
  });

  describe('layoutasserts', () => {
    void goog.testing.style.layoutasserts;
    const box = (left, top, width, height) => {
      const element = document.body.appendChild(document.createElement('div'));
      element.style.cssText = `position:absolute;left:${left}px;top:${top}px;width:${width}px;height:${height}px`;
      return element;
    };

    it('passes on the first arguments, and fails on the others', () => {
      const [main, inner, touching, far, flat] = [
        box(0, 0, 20, 10),
        box(2, 2, 4, 4),
        box(20, 10, 5, 5),
        box(50, 50, 5, 5),
        box(0, 0, 9, 0),
      ];
      const table = {
        assertIsVisible: [[main], [flat], [document.createElement('p')]],
        assertNotVisible: [[flat], [main]],
        assertIntersect: [
          [main, inner],
          [main, far],
        ],
        assertNoIntersect: [
          [main, far],
          [main, touching],
        ],
        assertWidth: [
          [main, 20],
          [main, 10],
        ],
        assertHeight: [
          [main, 10],
          [main, 20],
        ],
        assertWidthWithinTolerance: [
          [main, 22, 2],
          [main, 23, 2],
          [main, 17, 2],
        ],
        assertHeightWithinTolerance: [
          [main, 8, 2],
          [main, 7, 2],
          [main, 20, 2],
        ],
        assertIsLeftOf: [
          [main, inner],
          [main, main],
          [inner, main],
        ],
        assertIsAbove: [
          [main, inner],
          [main, main],
          [inner, main],
        ],
        assertIsStrictlyLeftOf: [
          [main, far],
          [main, touching],
        ],
        assertIsStrictlyAbove: [
          [main, far],
          [main, touching],
        ],
        assertContained: [
          [main, inner],
          [inner, main],
          [main, far],
        ],
      };
      for (const [name, [good, ...bad]] of Object.entries(table)) {
        const assertion = (0, eval)(name);
        expect(verdictOf(() => assertion('why', ...good)))
          .withContext(name)
          .toBe('passed');
        for (const args of bad)
          expect(verdictOf(() => assertion(...args)))
            .withContext(name)
            .toMatch(/should/);
      }
    });

    difference(
      'plain-fault',
      "A layout assertion's failure shows its comment, and calls a height a height",
      () =>
        verdictOf(() =>
          (0, eval)('assertHeightWithinTolerance')('why', box(0, 0, 1, 1), 5, 1),
        ).split('(')[0],
      {original: 'Element width', ours: 'why\nElement height'},
    );
  });

  describe('performance', () => {
    const {PerformanceTable, PerformanceTimer} = goog.testing;
    let time;
    const taking =
      (...durations) =>
      () =>
        void (time += durations.shift());
    beforeEach(() => {
      time = 0;
      spyOn(Date, 'now').and.callFake(() => time);
    });

    it('times the test alone, and can drop the extremes', () => {
      const timer = new PerformanceTimer();
      expect([
        timer.getNumSamples(),
        timer.getTimeoutInterval(),
        timer.isDiscardOutliers(),
      ]).toEqual([10, 5000, false]);
      timer.setNumSamples(5);
      timer.setDiscardOutliers(true);
      const pause = () => void (time += 100);
      const task = new PerformanceTimer.Task(taking(6, 1, 2, 50, 4))
        .withSetUp(pause)
        .withTearDown(pause);
      expect(timer.runTask(task)).toEqual({
        average: 4,
        count: 3,
        median: 4,
        maximum: 6,
        minimum: 2,
        standardDeviation: 2,
        total: 12,
      });
      expect([time, PerformanceTimer.median([4, 10, 1, 2])]).toEqual([1063, 3]);
    });

    it('stops at its time limit, and waits for promises', async () => {
      const timer = new PerformanceTimer(9);
      timer.setTimeoutInterval(10);
      expect(timer.run(taking(5, 5, 5, 5)).count).toBe(3);
      const step = taking(4, 8, 9);
      const results = await timer.runAsyncTask(
        new PerformanceTimer.Task(() => Promise.resolve().then(step)),
      );
      expect([results.count, results.total]).toEqual([2, 12]);
      const failing = timer.runAsyncTask(
        new PerformanceTimer.Task(() => Promise.reject(new Error('no'))),
      );
      await expectAsync(Promise.resolve(failing)).toBeRejectedWithError('no');
    });

    it('shows results in a table', () => {
      const root = document.createElement('div');
      const table = new PerformanceTable(root, null, 1, 4);
      table.run(taking(0, 1, 4, 9), '<b>');
      table.reportError('broken');
      const [row, error] = root.querySelectorAll('table.test-results tbody tr');
      expect(
        [...row.cells].map((cell) => `${cell.className.slice(5)} ${cell.textContent}`).join(),
      ).toBe(
        'description <b>,count 2,average 2.5,median 2.5,standard-deviation 2.1,minimum 1,maximum 4',
      );
      expect([row.className, error.innerHTML]).toEqual([
        'test-suspicious',
        '<td class="test-error" colspan="5">broken</td>',
      ]);
      expect(table.getTimer().getNumSamples()).toBe(4);
    });
  });

  describe('JsTestDriver', () => {
    const run = (suite) => runSuite(goog.testing.JsTdAsyncWrapper.convertToAsyncTestObj(suite));

    it('runs steps in turn, each until its callbacks have come', async () => {
      const log = [];
      const results = await run({
        testSteps(queue) {
          queue.defer('first', (pool) => {
            const twice = pool.add((word) => log.push(word), 2);
            ['a', 'b'].forEach((word) => setTimeout(twice, 0, word));
            setTimeout(pool.noop());
            queue.defer(() => log.push('inner'));
          });
          queue.defer(() => log.push('last'));
        },
        testThrows: (queue) =>
          queue.defer('late', (pool) => setTimeout(pool.addCallback(() => JSON.parse('')))),
        testErrback: (queue) => queue.defer((pool) => pool.addErrback('refused')(4)),
      });
      expect(log).toEqual(['a', 'b', 'inner', 'last']);
      expect(results).toEqual({
        testSteps: [],
        testThrows: [jasmine.stringMatching(/^In step late, error: /)],
        testErrback: ['refused - Error callback called with params: ( 4 )'],
      });
    });

    it('declares a test case through a global', async () => {
      void goog.testing.JsTdTestCaseAdapter;
      const declared = async (name, ...args) => {
        globalThis[name]('Cart', ...args).prototype.testTotal = () => {};
        await new Promise((resolve) => setTimeout(resolve));
        const {testCase} = globalThis.G_testRunner;
        return [
          testCase.getName(),
          testCase.getTests().some((test) => test.name === 'testTotal'),
          testCase.shouldRunTests(),
        ];
      };
      expect(await declared('TestCase')).toEqual(['Cart', true, true]);
      expect(await declared('AsyncConditionalTestCase', () => false)).toEqual([
        'Cart',
        true,
        false,
      ]);
      expect(globalThis.jstestdriver.testCaseManager.AsyncTestCase).toBe(globalThis.AsyncTestCase);
    });
  });

  describe('testers', () => {
    /** The names of the tests that fail, each run after `setUp`. */
    const failuresOf = (tests, setUp) =>
      Object.keys(tests)
        .filter((name) => (setUp(), verdictOf(tests[name]) !== 'passed'))
        .sort();
    const memory = (changes) => Object.assign(new goog.testing.storage.FakeMechanism(), changes);

    it('pass a sound mechanism, and fail a broken one', () => {
      let one, other;
      const state = {
        getMechanism: () => one,
        getMechanismShared: () => other,
        getMechanismSeparate: () => other,
        getMinimumQuota: () => 64,
      };
      const plain = goog.storage.mechanism.mechanismTests.register(state);
      const iterable = goog.storage.mechanism.iterableMechanismTests.register(state);
      const sharing = goog.storage.mechanism.mechanismSharingTests.register(state);
      const separation = goog.storage.mechanism.mechanismSeparationTests.register(state);
      const local = () => (
        sessionStorage.clear(),
        new goog.storage.mechanism.HTML5SessionStorage()
      );
      const apart = () => ([one, other] = [local(), memory()]);
      const together = () => ([one, other] = [local(), local()]);
      expect(failuresOf({...plain, ...iterable, ...separation}, apart)).toEqual([]);
      expect(failuresOf(sharing, together)).toEqual([]);
      expect([failuresOf(sharing, apart).length, failuresOf(separation, together).length]).toEqual([
        4, 4,
      ]);
      const broken = (changes) => () => (one = Object.assign(local(), changes));
      expect(failuresOf(plain, broken({get: () => 'x'})).length).toBeGreaterThanOrEqual(10);
      expect(failuresOf(plain, broken({remove() {}}))).toEqual(
        jasmine.arrayContaining(['testRemove', 'testSetRemoveThree']),
      );
      expect(failuresOf(iterable, broken({clear() {}}))).toContain('testClear');
      expect(failuresOf(iterable, broken({getCount: () => 1}))).toContain('testCount');
      sessionStorage.clear();
    });

    it('bind the functions that are named as tests', () => {
      const seen = [];
      const suite = goog.storage.mechanism.testhelpers.bindTests(
        [function testA() {}, function other() {}],
        (test) => seen.push(test.name),
      );
      suite.testA();
      expect([Object.keys(suite), seen]).toEqual([['testA'], ['testA']]);
    });

    it('pass a sound storage, and fail a broken one', () => {
      const plain = (changes) =>
        verdictOf(() =>
          goog.storage.storageTester.runBasicTests(
            Object.assign(new goog.storage.Storage(memory()), changes),
          ),
        );
      const collectable = (changes) => {
        const [mechanism, clock] = [memory(), new goog.testing.MockClock(true)];
        const storage = Object.assign(new goog.storage.CollectableStorage(mechanism), changes);
        const verdict = verdictOf(() =>
          goog.storage.collectableStorageTester.runBasicTests(mechanism, clock, storage),
        );
        clock.dispose();
        return verdict;
      };
      expect([plain(), collectable()]).toEqual(['passed', 'passed']);
      expect([
        plain({remove() {}}),
        plain({get: () => null}),
        collectable({collect() {}}),
      ]).not.toContain('passed');
    });

    it('pass a storage that has little room, and a key of its own in the mechanism', () => {
      const [mechanism, clock] = [memory(), new goog.testing.MockClock(true)];
      const storage = new goog.labs.storage.BoundedCollectableStorage(mechanism, 4);
      const verdict = verdictOf(() => {
        goog.storage.storageTester.runBasicTests(storage);
        goog.storage.collectableStorageTester.runBasicTests(mechanism, clock, storage);
      });
      clock.dispose();
      expect(verdict).toBe('passed');
    });

    it('pass a sound hash, fail a broken one, and time one', () => {
      const {runBasicTests, runBlockTests, runPerfTests} = goog.crypt.hashTester;
      const verdicts = (hash) => [
        verdictOf(() => runBasicTests(hash)),
        verdictOf(() => (hash.reset(), runBlockTests(hash, 64))),
      ];
      expect(verdicts(new goog.crypt.Sha1())).toEqual(['passed', 'passed']);
      const forgetful = new goog.crypt.Sha1();
      forgetful.update = (...args) => (
        forgetful.reset(),
        goog.crypt.Sha1.prototype.update.apply(forgetful, args)
      );
      expect(verdicts(forgetful)).not.toContain('passed');
      const constant = {reset() {}, update() {}, digest: () => [1]};
      expect(verdicts(constant)[0]).not.toBe('passed');
      runPerfTests(() => constant, 'Nothing');
      expect(document.querySelector('.test-description').textContent).toContain('Nothing');
    });

    describe('of event targets', () => {
      const tester = goog.events.eventTargetTester;
      const setUp = (changes) => () => {
        const api = {...goog.events, ...changes};
        const byKey = (_target, key) => api.unlistenByKey(key);
        tester.setUp(
          () => new goog.events.EventTarget(),
          api.listen,
          api.unlisten,
          byKey,
          api.listenOnce,
          api.dispatchEvent,
          api.removeAll,
          api.getListeners,
          api.getListener,
          api.hasListener,
          tester.KeyType.NUMBER,
          tester.UnlistenReturnType.BOOLEAN,
          true,
        );
      };
      afterEach(() => tester.tearDown());

      itWithAsserts('pass goog.events', () => {
        expect(failuresOf(tester.commonTests, setUp())).toEqual([]);
        expect(Object.keys(tester.commonTests).length).toBe(38);
      });

      itWithAsserts('pass the methods of the DOM, which give no keys', () => {
        const method =
          (name) =>
          (target, ...args) =>
            target[name](...args);
        const silent =
          (name) =>
          (...args) =>
            void method(name)(...args);
        const setUpDom = () =>
          tester.setUp(
            () => new goog.events.EventTarget(),
            silent('addEventListener'),
            silent('removeEventListener'),
            null,
            null,
            method('dispatchEvent'),
            null,
            null,
            null,
            null,
            tester.KeyType.UNDEFINED,
            tester.UnlistenReturnType.UNDEFINED,
            true,
          );
        expect(failuresOf(tester.commonTests, setUpDom)).toEqual([]);
      });

      itWithAsserts('fail an implementation that breaks a rule', () => {
        const failures = (changes) => failuresOf(tester.commonTests, setUp(changes));
        const {listen, dispatchEvent} = goog.events;
        expect(failures({listenOnce: listen})).toContain('testListenOnce');
        expect(failures({unlisten: () => true})).toContain('testRemovingListener');
        expect(failures({removeAll: () => 0})).toContain('testRemoveAll');
        expect(failures({hasListener: () => true})).toContain('testHasListener');
        expect(failures({getListener: () => null, getListeners: () => []})).toEqual([
          'testGetListener',
          'testGetListeners',
        ]);
        expect(
          failures({listen: (target, type, listener) => listen(target, type, listener)}),
        ).toEqual(jasmine.arrayContaining(['testCapture', 'testScope']));
        expect(failures({dispatchEvent: (...args) => dispatchEvent(...args) || true})).toContain(
          'testPreventDefault',
        );
        expect(failures({dispatchEvent: () => true}).length).toBeGreaterThan(24);
      });

      it('count the calls of their listeners', () => {
        setUp()();
        const [[target], [listener]] = [tester.getTargets(), tester.getListeners()];
        target.listen(tester.EventType.A, listener);
        target.dispatchEvent(new tester.TestEvent());
        expect(verdictOf(tester.assertNoOtherListenerIsCalled)).toContain('unexpectedly called');
        expect(verdictOf(() => tester.assertListenerIsCalled(listener, tester.times(2)))).toContain(
          'number of times',
        );
        tester.assertListenerIsCalled(listener, 1);
        tester.assertNoOtherListenerIsCalled();
        tester.resetListeners();
        expect([listener.getCallCount(), tester.createListener(() => 5)()]).toEqual([0, 5]);
      });
    });
  });
});
