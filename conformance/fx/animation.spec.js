import {useFakeClock} from '../support/clock.js';
import {difference} from '../support/spec.js';

describe('goog.fx', () => {
  const tick = useFakeClock();
  afterEach(() => goog.fx.anim.tearDown());

  function watch(transition) {
    const events = [];
    goog.events.listen(transition, Object.values(goog.fx.Animation.EventType), (event) =>
      events.push(event),
    );
    return Object.assign(events, {
      types: () =>
        events
          .splice(0)
          .map(({type}) => type)
          .join(' '),
    });
  }
  const line = (duration, ease) => new goog.fx.Animation([0, 10], [100, 11], duration, ease);

  it('has easing curves', () => {
    const {easeIn, easeOut, easeOutLong, inAndOut} = goog.fx.easing;
    expect(
      [easeIn, easeOut, easeOutLong, inAndOut].map((ease) => [0, 0.5, 1].map(ease).join()),
    ).toEqual(['0,0.125,1', '0,0.875,1', '0,0.9375,1', '0,0.5,1']);
  });

  describe('anim', () => {
    it('calls what is registered on each frame', () => {
      const times = [];
      const animated = {onAnimationFrame: (time) => times.push(time - 1e6)};
      goog.fx.anim.registerAnimation(animated);
      goog.fx.anim.registerAnimation(animated);
      tick(50);
      goog.fx.anim.unregisterAnimation(animated);
      tick(50);
      expect(times).toEqual([20, 40]);
    });

    it("can take a window's frames, even in mid-flight", () => {
      const frames = [];
      const animation = line(100);
      animation.play();
      goog.fx.Animation.setAnimationWindow({
        requestAnimationFrame: (draw) => frames.push(draw),
        cancelAnimationFrame() {},
      });
      tick(30);
      expect(animation.getProgress()).toBe(0);
      frames[0]();
      expect(animation.getProgress()).toBe(0.3);
    });
  });

  describe('Animation', () => {
    it('checks its points', () => {
      expect(() => new goog.fx.Animation(0, [1], 1)).toThrowError(/must be arrays/);
      expect(() => new goog.fx.Animation([], [1], 1)).toThrowError(/same length/);
    });

    it('describes each frame, and finishes', () => {
      const animation = line(40, goog.fx.easing.easeIn);
      const events = watch(animation);
      expect([animation.play(), animation.play(), animation.getDuration()]).toEqual([
        true,
        false,
        40,
      ]);
      tick(20);
      expect(events.at(-1)).toBeInstanceOf(goog.fx.AnimationEvent);
      expect(events.at(-1)).toEqual(
        jasmine.objectContaining({
          x: 12.5,
          y: 10.125,
          progress: 0.5,
          fps: 50,
          duration: 40,
          state: goog.fx.Animation.State.PLAYING,
        }),
      );
      expect(events.at(-1).coordsAsInts()).toEqual([13, 10]);
      tick(20);
      expect(events.types()).toBe('begin play animate animate finish end');
    });

    it('pauses, seeks and stops', () => {
      const animation = line(100);
      animation.play();
      tick(20);
      const events = watch(animation);
      animation.pause();
      tick(500);
      animation.play();
      expect([animation.getProgress(), events.types()]).toEqual([0.2, 'pause play resume animate']);
      animation.setProgress(0.5);
      tick(20);
      animation.destroy();
      expect([animation.getProgress(), events.types()]).toEqual([0.7, 'animate stop end destroy']);
    });

    difference(
      'numbers',
      'The first frame of an `Animation` that takes no time is at its start, not at NaN',
      () => {
        const animation = line(0);
        const events = watch(animation);
        animation.play();
        return events.at(-1).x;
      },
      {original: NaN, ours: 0},
    );

    it('starts again if the clock is put back', () => {
      const animation = line(100);
      animation.play();
      const earlier = goog.now() - 5000;
      const progressAt = (time) => (animation.cycle(time), animation.getProgress());
      expect([earlier, earlier + 30].map(progressAt)).toEqual([0, 0.3]);
    });
  });

  describe('queues', () => {
    function queueOf(Queue) {
      const queue = new Queue();
      const members = [line(40), line(80), line(999)];
      members.forEach((member) => queue.add(member));
      queue.remove(members.pop());
      return {
        queue,
        members,
        events: watch(queue),
        progress: () => members.map((one) => one.getProgress()),
      };
    }

    it('play members together', () => {
      const {queue, events, progress} = queueOf(goog.fx.AnimationParallelQueue);
      queue.play();
      tick(40);
      queue.pause();
      queue.play();
      expect(progress()).toEqual([1, 0.5]);
      tick(40);
      expect(events.types()).toBe('begin play pause play resume finish end');
    });

    it('play members in turn', () => {
      const {queue, events, progress} = queueOf(goog.fx.AnimationSerialQueue);
      queue.play();
      tick(60);
      queue.pause();
      queue.play();
      expect(progress()).toEqual([1, 0.25]);
      tick(60);
      expect(events.types()).toBe('begin play pause play resume finish end');
    });

    it('skip to the end, and dispose of their members', () => {
      for (const Queue of [goog.fx.AnimationParallelQueue, goog.fx.AnimationSerialQueue]) {
        const {queue, members, events, progress} = queueOf(Queue);
        queue.play();
        queue.stop(true);
        expect([progress(), events.types()]).toEqual([[1, 1], 'begin play stop end']);
        queue.dispose();
        expect([members[0].isDisposed(), new Queue().play()]).toEqual([true, false]);
      }
    });

    it('leave finishing to a subclass', () => {
      expect(() => new goog.fx.AnimationQueue().onAnimationFinish()).toThrowError(
        /unimplemented abstract/,
      );
    });
  });
});
