import {difference} from '../support/spec.js';
import {recordOf} from './records.js';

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
