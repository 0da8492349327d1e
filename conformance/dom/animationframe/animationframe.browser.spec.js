import {difference} from '../../support/spec.js';

describe('goog.dom.animationFrame', () => {
  let frames, log;
  const nextFrame = () => frames.splice(0).forEach((run) => run());
  beforeEach(() => {
    [frames, log] = [[], []];
    spyOn(window, 'requestAnimationFrame').and.callFake((run) => frames.push(run));
  });

  it('measures for all tasks before it mutates, once each, with the last arguments and a state', () => {
    const {createTask, isRunning, State} = goog.dom.animationFrame;
    const spec = {
      measure(value, state) {
        log.push(`measure ${this.name} ${isRunning()} ${state.found}`);
        state.found = value;
      },
      mutate(value, state) {
        log.push(`mutate ${this.name} ${state.found}`);
      },
    };
    const [a, b] = [{name: 'a'}, {name: 'b'}].map((self) => createTask(spec, self));
    a(1);
    b(2);
    a(3);
    expect([frames.length, log]).toEqual([1, []]);
    nextFrame();
    a(4);
    nextFrame();
    expect(log).toEqual([
      'measure a true undefined',
      'measure b true undefined',
      'mutate a 3',
      'mutate b 2',
      'measure a true undefined',
      'mutate a 4',
    ]);
    expect([isRunning(), Object.keys(new State())]).toEqual([false, []]);
  });

  difference(
    'plain-fault',
    'A `goog.dom.animationFrame` task that schedules itself in both phases runs once in the next frame',
    () => {
      const again = (phase) => () => log.push(phase) <= 2 && task();
      const task = goog.dom.animationFrame.createTask({measure: again('r'), mutate: again('w')});
      task();
      nextFrame();
      nextFrame();
      return log.join('');
    },
    {original: 'rwrrww', ours: 'rwrw'},
  );

  difference(
    'plain-fault',
    'A `goog.dom.animationFrame` task that throws does not hold up the others',
    () => {
      const {createTask, isRunning} = goog.dom.animationFrame;
      let isBroken = true;
      createTask({measure: () => isBroken && null.x})();
      createTask({mutate: () => log.push('ran')})();
      expect(nextFrame).toThrowError(TypeError);
      const observed = [log.length, isRunning()];
      // Drains whatever is stuck, for the specs that follow.
      isBroken = false;
      for (let count = 0; count < 2; count++) {
        createTask({})();
        nextFrame();
      }
      return observed;
    },
    {original: [0, true], ours: [1, false]},
  );
});
