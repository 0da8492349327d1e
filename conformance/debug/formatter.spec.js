import {difference, throws} from '../support/spec.js';
import {START, recordOf} from './records.js';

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
