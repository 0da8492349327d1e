import {itUncompiled} from '../support/spec.js';
import {withUserAgent} from '../support/user-agent.js';

describe('goog.events.BrowserEvent', () => {
  it('falls back on srcElement, fromElement and toElement', () => {
    const targets = (type) => {
      const native = {type, srcElement: 'source', fromElement: 'from', toElement: 'to'};
      const {target, relatedTarget} = new goog.events.BrowserEvent(native);
      return [target, relatedTarget];
    };
    expect(['mouseover', 'mouseout', 'click'].map(targets)).toEqual([
      ['source', 'from'],
      ['source', 'to'],
      ['source', undefined],
    ]);
  });

  itUncompiled('drops a related target that Firefox forbids it to read', () => {
    const relatedTarget = Object.defineProperty({}, 'nodeName', {
      get: jasmine.createSpy().and.throwError('Permission denied'),
    });
    withUserAgent({GECKO: true}, () => {
      expect(
        new goog.events.BrowserEvent({type: 'mouseout', relatedTarget}).relatedTarget,
      ).toBeNull();
    });
  });

  itUncompiled('can take its offsets from the layer', () => {
    const {BrowserEvent} = goog.events;
    BrowserEvent.USE_LAYER_XY_AS_OFFSET_XY = true;
    try {
      const {offsetX, offsetY} = new BrowserEvent({offsetX: 1, offsetY: 2, layerX: 0});
      expect([offsetX, offsetY]).toEqual([0, 2]);
    } finally {
      BrowserEvent.USE_LAYER_XY_AS_OFFSET_XY = false;
    }
  });

  it('is blank until it is given an event', () => {
    const event = new goog.events.BrowserEvent();
    expect([
      event.type,
      event.target,
      event.clientX,
      event.key,
      event.altKey,
      event.getBrowserEvent(),
    ]).toEqual(['', null, 0, '', false, null]);
    event.init({type: 'keypress', keyCode: 97});
    expect([event.type, event.charCode]).toEqual(['keypress', 97]);
  });

  it('takes its position from the first changed touch', () => {
    const event = new goog.events.BrowserEvent({
      type: 'touchend',
      changedTouches: [{clientX: 1, clientY: 2, screenX: 3}],
    });
    expect([event.clientX, event.clientY, event.screenX, event.screenY, event.offsetX]).toEqual([
      1, 2, 3, 0, 0,
    ]);
  });

  it('tells the buttons apart', () => {
    const [left, right] = [0, 2].map(
      (button) => new goog.events.BrowserEvent({type: 'mouseup', button}),
    );
    expect([
      left.isMouseActionButton(),
      right.isMouseActionButton(),
      right.isButton(goog.events.BrowserEvent.MouseButton.RIGHT),
    ]).toEqual([true, false, true]);
  });

  it('stops and cancels the native event', () => {
    const native = new Event('a', {cancelable: true});
    const event = new goog.events.BrowserEvent(native);
    event.stopPropagation();
    event.preventDefault();
    expect([native.cancelBubble, native.defaultPrevented, event.hasPropagationStopped()]).toEqual([
      true,
      true,
      true,
    ]);
    expect(new goog.events.BrowserEvent(native).defaultPrevented).toBeTrue();
  });
});
