import {difference, throws} from '../support/spec.js';

const START = new Date(2021, 1, 3, 4, 5, 6).getTime();

function recordOf(level, message, exception, elapsed = 78) {
  const record = new goog.log.LogRecord(goog.log.Level[level], message, 'app', START + elapsed);
  record.setException(exception);
  return record;
}

function formatterOf(type, switches) {
  const formatter = Object.assign(new goog.debug[type]('>'), switches);
  formatter.setStartTimeProvider(new goog.debug.RelativeTimeProvider());
  formatter.getStartTimeProvider().set(START);
  return formatter;
}

const BARE = {
  showAbsoluteTime: false,
  showRelativeTime: false,
  showLoggerName: false,
  appendNewline: false,
};

describe('goog.debug.formatter', () => {
  it('holds the classes that goog.debug also has', () => {
    for (const type of ['Formatter', 'HtmlFormatter', 'TextFormatter'])
      expect(goog.debug.formatter[type]).toBe(goog.debug[type]);
  });

  it('leaves the formatting to subclasses', () => {
    for (const method of ['formatRecord', 'formatRecordAsHtml']) {
      expect(() => new goog.debug.Formatter()[method](null)).toThrowError(
        'unimplemented abstract method',
      );
    }
  });

  it('counts from a shared start time, which can be reset', () => {
    expect(new goog.debug.TextFormatter().getStartTimeProvider()).toBe(
      goog.debug.RelativeTimeProvider.getDefaultInstance(),
    );
    const formatter = formatterOf('TextFormatter');
    formatter.resetRelativeTimeStart();
    expect(formatter.getStartTimeProvider().get()).toBeGreaterThan(START);
  });

  it('writes the fields that are switched on, as text', () => {
    const record = recordOf('INFO', 'a', new Error('b'));
    expect(formatterOf('TextFormatter').formatRecord(record)).toBe(
      '> [210203 04:05:06.07] [  0.078s] [app] a\n',
    );
    expect(
      formatterOf('TextFormatter', {
        ...BARE,
        showSeverityLevel: true,
        showExceptionText: true,
      }).formatRecord(record),
    ).toBe('> [INFO] a\nb');
  });

  it('aligns relative times', () => {
    const formatter = formatterOf('TextFormatter', {...BARE, showRelativeTime: true});
    expect(
      [9999, 10000, 100000].map((elapsed) =>
        formatter.formatRecord(recordOf('INFO', '', undefined, elapsed)),
      ),
    ).toEqual(['> [  9.999s] ', '> [ 10.000s] ', '> [100.000s] ']);
  });

  it('writes markup with a class for the level', () => {
    const formatter = formatterOf('HtmlFormatter', {...BARE, appendNewline: true});
    for (const [level, suffix] of Object.entries({
      SHOUT: 'sh',
      SEVERE: 'sev',
      WARNING: 'w',
      INFO: 'i',
      CONFIG: 'f',
    })) {
      expect(formatter.formatRecord(recordOf(level, '<\n'))).toBe(
        `&gt; <span class="dbg-${suffix}">&lt;<br></span><br>`,
      );
    }
    expect([formatter.formatRecord(null), String(formatter.formatRecordAsHtml(null))]).toEqual([
      '',
      '',
    ]);
  });

  it('shows an exception, and links to its source only on the web', () => {
    const error = (fileName) => ({name: 'E', message: '<', fileName, lineNumber: 7, stack: 's'});
    expect(
      formatterOf('HtmlFormatter', BARE).formatRecord(recordOf('INFO', 'a', error('https://a/"'))),
    ).toContain(
      'a<br>Message: &lt;<br>Url: <a href="view-source:https://a/&quot;" target="_new">https://a/&quot;</a><br>Line: 7<br><br>Browser stack:<br>s',
    );
    expect(goog.debug.HtmlFormatter.exposeException(error('javascript:0'))).toContain(
      'href="sanitizedviewsrc"',
    );
  });

  difference(
    'plain-fault',
    '`debug.TextFormatter.formatRecordAsHtml` works.',
    () => String(formatterOf('TextFormatter', BARE).formatRecordAsHtml(recordOf('INFO', '<'))),
    {original: throws(TypeError), ours: '&gt; &lt;'},
  );

  difference(
    'plain-fault',
    'The log formatters write a year before 2000, such as that of a mock clock, with two digits.',
    () =>
      formatterOf('TextFormatter')
        .formatRecord(recordOf('INFO', '', undefined, new Date(1970, 0, 2) - START))
        .split(' ')[1],
    {original: '[0-300102', ours: '[700102'},
  );
});

describe('goog.debug.Console', () => {
  let lines, output;
  beforeEach(() => {
    lines = [];
    const method = (name) => [name, (...args) => lines.push([name, ...args])];
    goog.debug.Console.setConsole(Object.fromEntries(['log', 'warn', 'error'].map(method)));
    output = new goog.debug.Console();
    output.getFormatter().showRelativeTime = false;
  });
  afterEach(() => {
    goog.debug.Console.setConsole(console);
    goog.debug.Console.instance = null;
  });

  it('picks a method by level, and falls back on log', () => {
    for (const level of ['SEVERE', 'WARNING', 'CONFIG', 'FINE'])
      output.addLogRecord(recordOf(level, 'a'));
    output.addLogRecord(recordOf('INFO', 'b', 0));
    expect(lines.map(([method]) => method)).toEqual(['error', 'warn', 'log', 'log', 'log']);
    expect(lines.slice(3)).toEqual([
      ['log', ' [app] a', ''],
      ['log', ' [app] b', 0],
    ]);
  });

  it('takes records while it captures, once each, except from filtered loggers', () => {
    const warn = (message) => goog.log.warning(goog.log.getLogger('app.console'), message);
    output.setCapturing(true);
    output.setCapturing(true);
    output.addFilter('app.console');
    warn('filtered');
    output.removeFilter('app.console');
    warn('shown');
    output.setCapturing(false);
    warn('late');
    expect(lines).toEqual(goog.log.ENABLED ? [['warn', ' [app.console] shown', '']] : []);
  });

  it('installs one instance, which keeps its records for an alert if there is no console', () => {
    goog.debug.Console.autoInstall();
    const {instance} = goog.debug.Console;
    goog.debug.Console.autoInstall();
    goog.debug.Console.setConsole(null);
    instance.addLogRecord(recordOf('INFO', 'kept'));
    const {alert} = goog.global;
    goog.global.alert = (text) => lines.push(text);
    goog.debug.Console.show();
    goog.global.alert = alert;
    expect(lines).toEqual([jasmine.stringMatching(/\[app\] kept$/)]);
  });

  difference(
    'user-keys',
    '`debug.Console` shows the records of a logger named `constructor`.',
    () => {
      output.addLogRecord(new goog.log.LogRecord(goog.log.Level.INFO, 'a', 'constructor'));
      return lines.length;
    },
    {original: 0, ours: 1},
  );
});
