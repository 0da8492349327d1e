import {useFakeClock} from '../support/clock.js';
import {difference} from '../support/spec.js';

describe('goog.Timer', () => {
  const advance = useFakeClock();
  let timer, ticks;
  beforeEach(() => {
    ticks = 0;
    timer = new goog.Timer(100);
    timer.listen(goog.Timer.TICK, () => ticks++);
  });
  afterEach(() => timer.dispose());

  it('ticks from start to stop', () => {
    expect(timer.enabled).toBeFalse();
    timer.start();
    timer.start();
    advance(350);
    expect([ticks, timer.enabled]).toEqual([3, true]);
    timer.stop();
    advance(500);
    expect([ticks, timer.enabled]).toEqual([3, false]);
  });

  it('starts the wait again when the interval changes', () => {
    timer.start();
    advance(90);
    timer.setInterval(50);
    advance(49);
    expect([ticks, timer.getInterval()]).toEqual([0, 50]);
    advance(1);
    expect(ticks).toBe(1);
  });

  it('can be disposed of by a listener', () => {
    timer.listen('tick', () => timer.dispose());
    timer.start();
    advance(500);
    expect(ticks).toBe(1);
  });

  it('waits out the rest of the interval after an early timeout', () => {
    const clock = jasmine.createSpyObj({setTimeout: 1, clearTimeout: undefined});
    new goog.Timer(100, clock).start();
    advance(30);
    clock.setTimeout.calls.argsFor(0)[0]();
    expect(clock.setTimeout.calls.allArgs().map((args) => args[1])).toEqual([100, 70]);
  });

  difference(
    'numbers',
    'A `goog.Timer` waits in stages for an interval above 24.8 days, which `setTimeout` would end at once.',
    () => {
      const clock = jasmine.createSpyObj({setTimeout: 1, clearTimeout: undefined});
      new goog.Timer(2 ** 31 + 4, clock).start();
      advance(2 ** 31 - 1);
      clock.setTimeout.calls.argsFor(0)[0]();
      return clock.setTimeout.calls.allArgs().map((args) => args[1]);
    },
    {original: [2 ** 31 + 4, 2 ** 31 + 4], ours: [2 ** 31 - 1, 5]},
  );

  it('calls a function or an object once, unless cleared', () => {
    const log = [];
    const handleEvent = function () {
      log.push(this.name);
    };
    goog.Timer.callOnce(handleEvent, 20, {name: 'scope'});
    goog.Timer.callOnce({name: 'object', handleEvent});
    goog.Timer.clear(goog.Timer.callOnce(handleEvent, 5, {name: 'cleared'}));
    advance(100);
    expect(log).toEqual(['object', 'scope']);
  });

  it('refuses a bad listener, and a delay that setTimeout cannot hold', () => {
    expect(() => goog.Timer.callOnce({})).toThrowError('Invalid listener argument');
    expect(goog.Timer.callOnce(fail, 2 ** 31)).toBe(-1);
  });

  it('promises a value after a delay', async () => {
    const promise = goog.Timer.promise(10, 'done');
    advance(10);
    expect(await promise).toBe('done');
    expect(await goog.Timer.promise(2 ** 31).thenCatch((error) => error.message)).toBe(
      'Failed to schedule timer.',
    );
  });

  it('clears the timeout of a cancelled promise', async () => {
    const clock = jasmine.createSpyObj({setTimeout: 7, clearTimeout: undefined});
    const usual = goog.Timer.defaultTimerObject;
    goog.Timer.defaultTimerObject = clock;
    const promise = goog.Timer.promise(10);
    const outcome = promise.thenCatch((error) => error.name);
    promise.cancel();
    expect(await outcome).toBe('cancel');
    goog.Timer.defaultTimerObject = usual;
    expect(clock.clearTimeout).toHaveBeenCalledOnceWith(7);
  });

  it('has an interval of one millisecond by default', () => {
    expect([new goog.Timer().getInterval(), new goog.Timer(0).getInterval()]).toEqual([1, 1]);
  });
});
