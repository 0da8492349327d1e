import {useFakeClock} from '../support/clock.js';

describe('the viewport size monitors', () => {
  const advance = useFakeClock();
  let frame, view, log;
  beforeEach(() => {
    frame = document.body.appendChild(document.createElement('iframe'));
    view = frame.contentWindow;
    log = [];
    resize(200, 100);
  });
  afterEach(() => frame.remove());

  function resize(width, height) {
    Object.assign(frame, {width, height});
    view.dispatchEvent(new Event('resize'));
  }

  it('report only a real change', () => {
    const monitor = new goog.dom.ViewportSizeMonitor(view);
    monitor.listen('resize', () => log.push(`${monitor.getSize()}`));
    resize(200, 100);
    resize(300, 100);
    monitor.dispose();
    expect([log, monitor.getSize(), goog.events.hasListener(view)]).toEqual([
      ['(300 x 100)'],
      null,
      false,
    ]);
  });

  it('are shared by window', () => {
    const shared = goog.dom.ViewportSizeMonitor.getInstanceForWindow(view);
    expect(goog.dom.ViewportSizeMonitor.getInstanceForWindow(view)).toBe(shared);
    goog.dom.ViewportSizeMonitor.removeInstanceForWindow(view);
    expect(shared.isDisposed()).toBeTrue();
  });

  it('can wait for the size to settle, and name the dimension', () => {
    const monitor = new goog.dom.BufferedViewportSizeMonitor(
      new goog.dom.ViewportSizeMonitor(view),
      50,
    );
    for (const [name, type] of Object.entries({
      ...goog.dom.BufferedViewportSizeMonitor.EventType,
      RESIZE: 'resize',
    })) {
      monitor.listen(type, () => log.push(name));
    }
    resize(250, 150);
    advance(49);
    resize(300, 100);
    advance(49);
    expect([log, monitor.getSize().width]).toEqual([[], 200]);
    advance(1);
    expect([log, monitor.getSize().width]).toEqual([['RESIZE_WIDTH', 'RESIZE'], 300]);
    monitor.dispose();
  });

  it('report both dimensions of a first size, and nothing once their source is disposed of', () => {
    let size = null;
    const source = Object.assign(new goog.events.EventTarget(), {getSize: () => size});
    const monitor = new goog.dom.BufferedViewportSizeMonitor(source);
    const {RESIZE_HEIGHT, RESIZE_WIDTH} = goog.dom.BufferedViewportSizeMonitor.EventType;
    const types = [RESIZE_HEIGHT, RESIZE_WIDTH, 'resize'];
    goog.events.listen(monitor, types, (event) => log.push(event.type));
    size = new goog.math.Size(1, 1);
    source.dispatchEvent('resize');
    advance(100);
    size = new goog.math.Size(2, 2);
    source.dispatchEvent('resize');
    source.dispose();
    advance(100);
    expect(log).toEqual(types);
    monitor.dispose();
  });
});
