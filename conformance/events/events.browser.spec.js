import {withClipboard} from '../support/clipboard.js';
import {difference, drive} from '../support/spec.js';

describe('the handlers of goog.events', () => {
  let box, field, log, handlers;
  beforeEach(() => {
    box = document.body.appendChild(document.createElement('div'));
    box.style.cssText = 'position: fixed; top: 0; left: 0; width: 200px; height: 100px; z-index: 9';
    field = box.appendChild(document.createElement('input'));
    [log, handlers] = [[], []];
  });
  afterEach(() => {
    handlers.forEach((handler) => handler.dispose());
    box.remove();
  });

  /** Logs the events of `handler`, until the spec ends. */
  function watch(handler, types, describe = (event) => event.type) {
    handlers.push(handler);
    goog.events.listen(handler, types.split(' '), (event) => void log.push(describe(event)));
    return handler;
  }
  const next = (src, type) => new Promise((resolve) => goog.events.listenOnce(src, type, resolve));

  it('a real click is captured, bubbles, and has its position', async () => {
    const note = (event) =>
      log.push([
        event.currentTarget === box,
        event.target === box,
        event.clientX,
        event.offsetY,
        event.pointerType,
      ]);
    const group = new goog.events.EventHandler();
    handlers.push(
      group.listen(box, 'click', note).listen(document, 'click', note, {capture: true}),
    );
    await drive('mouse.click', 20, 70);
    expect(log).toEqual([
      [false, true, 20, 70, 'mouse'],
      [true, true, 20, 70, 'mouse'],
    ]);
  });

  it('a passive listener cannot cancel', () => {
    goog.events.listenOnce(box, 'touchstart', goog.events.Event.preventDefault, {passive: true});
    expect(box.dispatchEvent(new Event('touchstart', {cancelable: true}))).toBeTrue();
  });

  it('KeyHandler sends one event for each stroke, until detached', async () => {
    const handler = watch(
      new goog.events.KeyHandler(field),
      goog.events.KeyHandler.EventType.KEY,
      (event) => [event.keyCode, event.charCode, event.repeat],
    );
    field.focus();
    await drive('keyboard.down', 'a');
    for (const key of ['a', 'ArrowLeft', 'Enter']) await drive('keyboard.press', key);
    expect(handler.getElement()).toBe(field);
    handler.detach();
    await drive('keyboard.press', 'b');
    expect(log).toEqual([
      [65, 97, false],
      [65, 97, true],
      [37, 0, false],
      [13, 0, false],
    ]);
    expect(handler.getElement()).toBeNull();
  });

  it('ActionHandler treats Enter as a click, unless vetoed', async () => {
    const handler = watch(new goog.events.ActionHandler(field), 'beforeaction action');
    box.onclick = () => log.push('bubbled');
    field.focus();
    for (const key of ['a', 'Enter']) await drive('keyboard.press', key);
    field.click();
    handler.listen('beforeaction', () => false);
    field.click();
    expect(log).toEqual([
      'beforeaction',
      'action',
      'beforeaction',
      'action',
      'beforeaction',
      'bubbled',
    ]);
  });

  it('actionEventWrapper takes a click, Enter, and Space on a button', async () => {
    const note = (event) => log.push(event.type);
    goog.events.listenWithWrapper(field, goog.events.actionEventWrapper, note);
    field.focus();
    field.click();
    for (const key of ['Enter', 'Space']) await drive('keyboard.press', key);
    field.setAttribute('role', 'button');
    await drive('keyboard.press', 'Space');
    goog.events.unlistenWithWrapper(field, goog.events.actionEventWrapper, note);
    expect([log, field.value, goog.events.hasListener(field)]).toEqual([
      ['click', 'keypress', 'keyup'],
      ' ',
      false,
    ]);
  });

  difference(
    'plain-fault',
    '`actionEventWrapper` can remove a listener that has a scope.',
    () => {
      const args = [field, goog.events.actionEventWrapper, () => {}, false, {}];
      goog.events.listenWithWrapper(...args);
      goog.events.unlistenWithWrapper(...args);
      return goog.events.removeAll(field);
    },
    {original: 3, ours: 0},
  );

  it('FocusHandler sees descendants, until it is disposed of', async () => {
    const handler = watch(new goog.events.FocusHandler(box), 'focusin focusout');
    await drive('mouse.click', 5, 5);
    await drive('mouse.click', 5, 90);
    handler.dispose();
    expect([log, goog.events.hasListener(box)]).toEqual([['focusin', 'focusout'], false]);
  });

  it('InputHandler reports each change', async () => {
    watch(new goog.events.InputHandler(field), 'input', (event) => event.target.value);
    field.focus();
    for (const key of ['a', 'ArrowLeft', 'b']) await drive('keyboard.press', key);
    expect(log).toEqual(['a', 'ba']);
  });

  it('ImeHandler follows a composition', () => {
    const handler = watch(
      new goog.events.ImeHandler(field),
      'startIme updateIme endIme',
      (event) => `${event.type} ${event.reason.type} ${handler.isImeMode()}`,
    );
    for (const step of ['update', 'start', 'start', 'update', 'end'])
      field.dispatchEvent(new CompositionEvent(`composition${step}`));
    expect(log).toEqual([
      'startIme compositionstart true',
      'updateIme compositionupdate true',
      'endIme compositionend false',
    ]);
  });

  it('ImeHandler can infer a composition from key codes', () => {
    goog.events.ImeHandler.USES_COMPOSITION_EVENTS = false;
    watch(new goog.events.ImeHandler(field), 'startIme updateIme endIme');
    for (const keyCode of [65, 229, 16, 229, 13])
      field.dispatchEvent(new KeyboardEvent('keydown', {keyCode}));
    goog.events.ImeHandler.USES_COMPOSITION_EVENTS = true;
    expect(log).toEqual(['startIme', 'updateIme', 'endIme']);
  });

  difference(
    'modern-platform',
    '`KeyHandler` does not translate the key codes of Safari 2.',
    () => {
      watch(new goog.events.KeyHandler(field), 'key', (event) => event.keyCode);
      field.dispatchEvent(new KeyboardEvent('keydown', {keyCode: 63232}));
      return log;
    },
    {original: [38], ours: [63232]},
  );

  difference(
    'modern-platform',
    '`InputHandler` and `PasteHandler` rely on the native events, and never guess from keys.',
    () => {
      jasmine.clock().withMock(() => {
        const handler = watch(new goog.events.InputHandler(field), 'input');
        handler.handleEvent(new goog.events.BrowserEvent({type: 'keydown', keyCode: 65}));
        field.value = 'a';
        jasmine.clock().tick(1);
      });
      return log;
    },
    {original: ['input'], ours: []},
  );

  it('PasteHandler reports before and after the text goes in', async () => {
    const source = Object.assign(box.appendChild(document.createElement('input')), {value: 'text'});
    const handler = watch(
      new goog.events.PasteHandler(field),
      'paste after_paste',
      (event) => `${event.type} ${field.value}`,
    );
    const done = next(handler, 'after_paste');
    source.focus();
    source.select();
    await withClipboard(async () => {
      await drive('keyboard.press', 'ControlOrMeta+c');
      field.focus();
      await drive('keyboard.press', 'ControlOrMeta+v');
    });
    await done;
    expect(log).toEqual(['paste ', 'after_paste text']);
    expect([handler.getState(), handler.getEventHandler().getListenerCount()]).toEqual(['init', 1]);
  });

  difference(
    'plain-fault',
    'A `PasteHandler` can be disposed of during a paste.',
    () => {
      jasmine.clock().withMock(() => {
        const handler = new goog.events.PasteHandler(field);
        handler.listen('paste', () => handler.dispose());
        field.dispatchEvent(new Event('paste'));
        jasmine.clock().tick(500);
      });
      return 'quiet';
    },
    {original: {thrown: jasmine.any(TypeError)}, ours: 'quiet'},
  );

  it('FileDropHandler takes files on the element, and refuses them elsewhere', () => {
    watch(
      new goog.events.FileDropHandler(field, true),
      'drop',
      (event) => event.getBrowserEvent().dataTransfer.dropEffect,
    );
    const drag = (element, type, dataTransfer) =>
      !element.dispatchEvent(
        Object.assign(new Event(type, {bubbles: true, cancelable: true}), {dataTransfer}),
      );
    const [text, files] = [{types: ['text/plain']}, {types: ['Files']}];
    expect([drag(box, 'dragenter', text), drag(field, 'drop', text)]).toEqual([false, false]);
    expect([drag(box, 'dragenter', files), drag(box, 'dragover', files), files.dropEffect]).toEqual(
      [true, true, 'none'],
    );
    expect([drag(field, 'dragover', files), drag(field, 'drop', files), log]).toEqual([
      true,
      true,
      ['copy'],
    ]);
  });

  it('the wheel handlers mirror right-to-left movement, and keep to their limits', async () => {
    box.dir = 'rtl';
    const wheel = watch(new goog.events.WheelHandler(box), 'wheel', (event) => [
      event.pixelDeltaX,
      event.deltaY,
    ]);
    const done = next(wheel, 'wheel');
    await drive('mouse.move', 20, 70);
    await drive('mouse.wheel', 30, 60);
    await done;
    wheel.dispose();

    const lines = watch(new goog.events.MouseWheelHandler(box), 'mousewheel', (event) => [
      event.deltaX,
      event.deltaY,
    ]);
    lines.setMaxDeltaX(2);
    lines.setMaxDeltaY(1);
    const turned = next(lines, 'mousewheel');
    await drive('mouse.wheel', 300, 600);
    await turned;
    expect(log).toEqual([
      [-30, 60],
      [-2, 1],
    ]);
  });

  it('WheelEvent estimates pixels from lines and pages', () => {
    const pixels = (mode) =>
      new goog.events.WheelEvent(new Event('wheel'), mode, 0, 0, 2).pixelDeltaZ;
    expect([0, 1, 2].map(pixels)).toEqual([2, 30, 900]);
  });

  it('OnlineHandler follows the connection', async () => {
    const handler = watch(new goog.events.OnlineHandler(), 'online offline', (event) => [
      event.type,
      handler.isOnline(),
    ]);
    const {OFFLINE, ONLINE} = goog.net.NetworkStatusMonitor.EventType;
    await Promise.all([next(handler, OFFLINE), drive('setOffline', true)]);
    await Promise.all([next(handler, ONLINE), drive('setOffline', false)]);
    expect(log).toEqual([
      ['offline', false],
      ['online', true],
    ]);
  });

  it('AnimationDelay calls on the next frame', async () => {
    const stopped = new goog.async.AnimationDelay(() => log.push('stopped'));
    stopped.start();
    stopped.stop();
    new goog.async.AnimationDelay((time) => log.push(typeof time)).start();
    await new Promise(requestAnimationFrame);
    expect(log).toEqual(['number']);
  });
});
