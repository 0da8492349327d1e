import {useFakeClock} from '../support/clock.js';
import {difference} from '../support/spec.js';
import {eventsOf, expectNothingLeft, useStage} from '../support/widgets.js';

const {ActivityMonitor, IdleTimer, MockActivityMonitor} = goog.ui;
const send = (type, init, target = document.body) =>
  target.dispatchEvent(new MouseEvent(type, {bubbles: true, ...init}));

describe('goog.ui.ActivityMonitor', () => {
  const tick = useFakeClock();
  const stage = useStage();

  it('notes each activity, and announces one in three seconds', () => {
    const monitor = stage.own(new ActivityMonitor());
    const heard = eventsOf(monitor, ActivityMonitor.Event);
    tick(50);
    expect([monitor.getIdleTime(), monitor.getLastEventType()]).toEqual([50, '']);
    send('keydown');
    tick(3000);
    send('click');
    expect([heard.length, monitor.getLastEventType()]).toEqual([1, 'click']);
    tick(1);
    monitor.resetTimer();
    expect([heard.length, monitor.getLastEventType()]).toEqual([2, 'manual']);
    expect([monitor.getLastEventTime(), monitor.getIdleTime(1003060)]).toEqual([1003051, 9]);
  });

  it('counts a move of the mouse only once it is seen in a second place', () => {
    const monitor = stage.own(new ActivityMonitor());
    const types = [5, 5, 6].map(
      (x) => (send('mousemove', {clientX: x}), monitor.getLastEventType()),
    );
    expect(types).toEqual(['', '', 'mousemove']);
  });

  it('misses a stopped event only when told to wait for bubbling', () => {
    const monitors = [false, true].map((bubbles) => stage.own(new ActivityMonitor(null, bubbles)));
    stage.element.onclick = (event) => event.stopPropagation();
    send('click', {}, stage.element);
    expect(monitors.map((one) => one.getLastEventType())).toEqual(['click', '']);
  });

  it('watches each of its documents until that is removed', () => {
    const other = document.implementation.createHTMLDocument();
    const monitor = stage.own(new ActivityMonitor([new goog.dom.DomHelper(other)]));
    monitor.addDocument(other);
    send('mouseup', {}, other.body);
    monitor.removeDocument(other);
    send('click', {}, other.body);
    send('click');
    expect(monitor.getLastEventType()).toBe('mouseup');
  });

  difference(
    'accessibility',
    '`goog.ui.ActivityMonitor` counts touches in a frame too.',
    () => {
      const real = Object.getOwnPropertyDescriptor(window, 'parent');
      window.parent = {};
      const monitor = stage.own(new ActivityMonitor());
      Object.defineProperty(window, 'parent', real);
      send('touchstart');
      return monitor.getLastEventType();
    },
    {original: '', ours: 'touchstart'},
  );

  it('has a mock that announces every simulated event, once', () => {
    const monitor = stage.own(new MockActivityMonitor());
    const heard = eventsOf(monitor, ActivityMonitor.Event);
    monitor.simulateEvent('keyup');
    monitor.simulateEvent();
    expect([heard.length, monitor.getLastEventType()]).toEqual([2, 'mousemove']);
  });
});

describe('goog.ui.IdleTimer', () => {
  const tick = useFakeClock();
  const stage = useStage();

  it('goes idle just past the threshold after the last activity, and wakes at the next', () => {
    const monitor = stage.own(new MockActivityMonitor());
    const timer = stage.own(new IdleTimer(100, monitor));
    const heard = eventsOf(timer, IdleTimer.Event);
    tick(60);
    monitor.simulateEvent();
    tick(100);
    expect([timer.isIdle(), timer.getIdleThreshold()]).toEqual([false, 100]);
    tick(1);
    expect(timer.isIdle()).toBeTrue();
    monitor.simulateEvent();
    monitor.simulateEvent();
    tick(101);
    expect(heard).toEqual(['idle', 'active', 'idle']);
  });

  it('shares a monitor, which goes with the last timer', () =>
    expectNothingLeft(() => {
      const timers = [new IdleTimer(10), new IdleTimer(500)];
      const monitor = timers[0].getActivityMonitor();
      expect(timers[1].getActivityMonitor()).toBe(monitor);
      tick(20);
      expect(timers.map((one) => (one.dispose(), monitor.isDisposed()))).toEqual([false, true]);
    }));
});
