// The logs that people can see: DebugWindow, FancyWindow and DivConsole.
import {useFakeClock} from '../support/clock.js';
import {difference} from '../support/spec.js';

const record = (message, name = 'app', level = goog.log.Level.INFO) =>
  new goog.log.LogRecord(level, message, name);
const publish = (message) => goog.log.error(goog.log.getLogger('app'), message);

describe('goog.debug.DivConsole', () => {
  it("shows the loggers' records as text while it captures", () => {
    const pane = document.body.appendChild(document.createElement('div'));
    const view = new goog.debug.DivConsole(pane);
    publish('before');
    view.setCapturing(true);
    view.setCapturing(true);
    publish('<b>during</b>');
    view.addSeparator();
    view.addLogRecord(null);
    view.setCapturing(false);
    publish('after');
    expect([...pane.children].map((line) => line.className)).toEqual(['logmsg', 'logmsg logsep']);
    expect(pane.textContent).toMatch(/^\s*\[\s*[\d.-]+s\] \[app\] <b>during<\/b>$/);
    expect(getComputedStyle(pane.querySelector('.dbg-sev')).color).toBe('rgb(255, 0, 0)');
    expect(pane.className).toBe(' logdiv');

    const formatter = new goog.debug.HtmlFormatter('new');
    view.setFormatter(formatter);
    view.clear();
    expect([view.getFormatter(), pane.innerHTML]).toEqual([formatter, '']);
  });
});

describe('a log window', () => {
  const today = new Date();
  const tick = useFakeClock();
  // The browser drops a cookie that expires by the real time.
  beforeEach(() => jasmine.clock().mockDate(today));
  const windows = [];
  let count = 0;

  /** A window with a name of its own, and a function that gives what its pop-up shows. */
  function make(type, identifier = `log ${count++}`) {
    const view = new type(identifier);
    windows.push(view);
    const text = () => (tick(1000), view.win.document.body.textContent);
    return {view, identifier, text};
  }

  afterEach(() => {
    for (const view of windows.splice(0)) {
      view.setCapturing(false);
      view.win?.close();
    }
  });

  for (const name of ['DebugWindow', 'FancyWindow']) {
    const typeOf = () => (name === 'DebugWindow' ? goog.debug.DebugWindow : goog.debug.FancyWindow);

    it(`of ${name} shows what was logged before it opened, and what follows`, () => {
      const {view, text} = make(typeOf());
      view.setWelcomeMessage('<welcome>');
      view.init();
      publish('early');
      expect([view.isCapturing(), view.isEnabled(), view.hasActiveWindow()]).toEqual([
        true,
        false,
        false,
      ]);
      view.setEnabled(true);
      publish('<late>');
      view.addSeparator();
      expect(text()).toContain('<welcome>');
      expect(text().match(/early|<late>/g)).toEqual(['early', '<late>']);
      expect(view.win.document.querySelector('hr')).not.toBeNull();
    });

    it(`of ${name} opens again on the next page, where it last stood`, () => {
      const {view, identifier} = make(typeOf());
      view.setEnabled(true);
      tick(7500);
      const place = [
        view.win.screenX,
        view.win.screenY,
        view.win.outerWidth || 800,
        view.win.outerHeight || 500,
      ];
      const key = identifier.replace(' ', '_');
      expect(document.cookie).toContain(`dbg${key}=${encodeURIComponent(place)}`);
      expect(document.cookie).toContain(`enabled${key}=1`);
      const next = make(typeOf(), identifier).view;
      next.init();
      expect([goog.debug.DebugWindow.isEnabled(identifier), next.hasActiveWindow()]).toEqual([
        true,
        true,
      ]);
    });
  }

  it('filters loggers, keeps only so many records, and can open for a severe one', () => {
    const {view, text} = make(goog.debug.DebugWindow);
    view.setFormatter(new goog.debug.HtmlFormatter('prefix'));
    view.getFormatter().showRelativeTime = false;
    view.resetBufferWithNewSize(2);
    view.resetBufferWithNewSize(0);
    view.setForceEnableOnSevere(true);
    view.addFilter('noisy');
    view.addLogRecord(record('#1'));
    view.addLogRecord(record('#2', 'noisy'));
    view.removeFilter('noisy');
    view.addLogRecord(record('#3', 'noisy'));
    expect(view.hasActiveWindow()).toBeFalse();
    view.addLogRecord(record('#4', 'app', goog.log.Level.SEVERE));
    expect(text().match(/#\d(?![\dA-F;])|prefix/g)).toEqual(['prefix', '#3', 'prefix', '#4']);
  });

  difference(
    'user-keys',
    'A log window shows the records of a logger named `constructor`',
    () => {
      const {view, text} = make(goog.debug.DebugWindow);
      view.setEnabled(true);
      view.addLogRecord(record('shown', 'constructor'));
      return text().includes('shown');
    },
    {original: false, ours: true},
  );

  it("of FancyWindow clears, sets and remembers the loggers' levels, and exits", () => {
    const logger = goog.log.getLogger('chosen');
    const {view, text} = make(goog.debug.FancyWindow);
    view.setEnabled(true);
    publish('old');
    expect(text()).toContain('old');
    const part = (id) => view.win.document.getElementById(id);
    part('clearbutton').click();
    expect(part('log').textContent).toBe('');

    part('openbutton').click();
    expect([part('options').style.display, part('selchosen').value]).toEqual(['block', 'INHERIT']);
    part('selchosen').value = 'FINE';
    part('closebutton').click();
    expect(localStorage.getItem('fancywindow.sel.chosen')).toBe('FINE');
    goog.log.setLevel(logger, null);
    make(goog.debug.FancyWindow);
    expect(goog.log.getLevel(logger)).toBe(goog.log.Level.FINE);

    part('exitbutton').click();
    expect([view.isEnabled(), view.hasActiveWindow()]).toEqual([false, false]);
  });
});
