import {difference, itRestored, itWithAsserts} from '../support/spec.js';

let loggerCount = 0;
/** A new logger, and the lines that reach it. */
function listen(level) {
  const logger = goog.log.getLogger(`spec${loggerCount++}`, level);
  const lines = [];
  const handler = (record) => lines.push(`${record.getLevel()} ${record.getMessage()}`);
  goog.log.addHandler(logger, handler);
  return {logger, lines, handler};
}

describe('goog.log', () => {
  it('keeps one logger for each name, under a root that logs from CONFIG up', () => {
    const logger = goog.log.getLogger('tree.of.names');
    expect(goog.log.getLogger('tree.of.names')).toBe(logger);
    expect(goog.log.getAllLoggers().map((each) => each.getName())).toEqual(
      jasmine.arrayContaining(['', 'tree', 'tree.of']),
    );
    expect(goog.log.getRootLogger().getName()).toBe(goog.log.ROOT_LOGGER_NAME);
    expect([goog.log.getLevel(logger), goog.log.getEffectiveLevel(logger)]).toEqual([
      null,
      goog.log.Level.CONFIG,
    ]);
  });

  it('passes records up to ancestors, and levels down', () => {
    const {logger, lines, handler} = listen(goog.log.Level.WARNING);
    const child = goog.log.getLogger(`${logger.getName()}.a.b`);
    const logAll = () =>
      ['error', 'warning', 'info', 'fine'].forEach((name) => goog.log[name](child, () => name));
    logAll();
    expect(lines.splice(0)).toEqual(['SEVERE error', 'WARNING warning']);
    goog.log.setLevel(child, goog.log.Level.ALL);
    logAll();
    expect(lines.splice(2)).toEqual(['INFO info', 'FINE fine']);
    expect([
      goog.log.removeHandler(logger, handler),
      goog.log.removeHandler(logger, handler),
    ]).toEqual([true, false]);
  });

  it('does nothing for a null logger, or below the level', () => {
    goog.log.log(null, goog.log.Level.SHOUT, fail);
    goog.log.log(listen().logger, goog.log.Level.FINE, fail);
    expect([
      goog.log.isLoggable(null, goog.log.Level.SHOUT),
      goog.log.getEffectiveLevel(null),
    ]).toEqual([false, goog.log.Level.OFF]);
  });

  itWithAsserts('refuses to log when not even the root has a level', () => {
    const root = goog.log.getRootLogger();
    const level = goog.log.getLevel(root);
    goog.log.setLevel(root, null);
    expect(() => goog.log.info(listen().logger, 'a')).toThrowError(/Root logger has no level set/);
    goog.log.setLevel(root, level);
  });

  it("takes only a number for a buffer's capacity", () => {
    const isOn = (capacity) => new goog.log.LogBuffer(capacity).isBufferingEnabled();
    expect([3, '3', undefined].map(isOn)).toEqual([true, false, false]);
  });

  it('publishes a prepared record through anything with a name', () => {
    const {logger, lines} = listen();
    const named = {getName: () => logger.getName()};
    const record = goog.log.getLogRecord(named, goog.log.Level.INFO, 'ready', 'cause');
    expect([lines.length, record.getException(), record.getLoggerName()]).toEqual([
      0,
      'cause',
      logger.getName(),
    ]);
    goog.log.publishLogRecord(named, record);
    expect(lines).toEqual(['INFO ready']);
  });

  it('finds predefined levels by name and by value', () => {
    const {Level} = goog.log;
    expect(goog.log.Logger.Level).toBe(Level);
    expect(['INFO', '900', 'info'].map(Level.getPredefinedLevel)).toEqual([
      Level.INFO,
      Level.WARNING,
      null,
    ]);
    expect([800, 899, 1e9, -1].map(Level.getPredefinedLevelByValue)).toEqual([
      Level.INFO,
      Level.INFO,
      Level.SHOUT,
      null,
    ]);
  });

  it('lets every part of a record be read and changed', () => {
    const record = new goog.log.LogRecord(null, 'text', 'name', 5, 7);
    const read = () => [
      record.getLevel().name,
      record.getMessage(),
      record.getLoggerName(),
      record.getMillis(),
      record.getException(),
      record.getSequenceNumber(),
    ];
    expect(read()).toEqual(['OFF', 'text', 'name', 5, undefined, 7]);
    record.setLevel(goog.log.Level.INFO);
    record.setMessage('a');
    record.setLoggerName('b');
    record.setMillis(1);
    record.setException('c');
    expect(read()).toEqual(['INFO', 'a', 'b', 1, 'c', 7]);
    record.reset(goog.log.Level.FINE, 'x', 'y', 2, 0);
    expect(read()).toEqual(['FINE', 'x', 'y', 2, undefined, 0]);
  });

  it('buffers the latest records', () => {
    const buffer = new goog.log.LogBuffer(3);
    const read = (messages = []) => (
      buffer.forEachRecord((record) => messages.push(record.getMessage())),
      [messages.join(''), buffer.isFull()]
    );
    expect(
      [...'abcd'].map((text) => (buffer.addRecord(goog.log.Level.INFO, text, ''), read())),
    ).toEqual([
      ['a', false],
      ['ab', false],
      ['abc', true],
      ['bcd', true],
    ]);
    buffer.clear();
    expect(read()).toEqual(['', false]);
    expect([
      buffer.isBufferingEnabled(),
      goog.log.LogBuffer.isBufferingEnabled(),
      goog.log.LogBuffer.getInstance().isFull(),
    ]).toEqual([true, false, false]);
  });

  difference(
    'user-keys',
    'A logger can be named `constructor`, and no level is',
    () => [
      goog.log.getLogger('constructor')?.getName(),
      goog.log.Level.getPredefinedLevel('constructor'),
    ],
    {original: [undefined, Object], ours: ['constructor', null]},
  );

  difference(
    'plain-fault',
    'Log records get rising sequence numbers',
    () => {
      const [first, second] = [1, 2].map(() =>
        new goog.log.LogRecord(null, '', '').getSequenceNumber(),
      );
      return second - first;
    },
    {original: 0, ours: 1},
  );

  difference(
    'plain-fault',
    'A log handler that removes itself does not make the next one miss the record',
    () => {
      const {logger, lines, handler} = listen();
      const once = () => goog.log.removeHandler(logger, once);
      goog.log.addHandler(logger, once);
      goog.log.addHandler(logger, handler);
      goog.log.info(logger, '');
      return lines.length;
    },
    {original: 1, ours: 2},
  );

  difference(
    'restored-names',
    'Loggers have their methods (`setLevel`, `addHandler`, `info`…) and `goog.debug.Logger` and `goog.debug.LogManager` exist',
    () => typeof listen().logger.info,
    {original: 'undefined', ours: 'function'},
  );
});

describe('goog.debug.Logger', () => {
  itRestored('has a method for each level', () => {
    const {logger, lines} = listen();
    logger.setLevel(goog.debug.Logger.Level.FINER);
    for (const name of 'shout severe warning info config fine finer finest'.split(' '))
      logger[name](() => '.');
    logger.logRecord(logger.getLogRecord(goog.log.Level.INFO, 'made'));
    expect(lines.join('')).toBe('SHOUT .SEVERE .WARNING .INFO .CONFIG .FINE .FINER .INFO made');
  });

  itRestored('knows its place in the tree', () => {
    const logger = goog.debug.Logger.getLogger('family.child');
    expect(logger).toBe(goog.log.getLogger('family.child'));
    expect(logger.getParent().getChildren().child).toBe(logger);
    expect(new goog.debug.Logger('alone').getParent()).toBeNull();
  });
});

describe('goog.debug.LogManager', () => {
  itRestored('gives the loggers of goog.log, and logs what catchErrors reports', () => {
    const {logger, lines} = listen();
    goog.debug.LogManager.initialize();
    expect(goog.debug.LogManager.getRoot()).toBe(goog.log.getRootLogger());
    expect(goog.debug.LogManager.getLogger(logger.getName())).toBe(logger);
    expect(goog.debug.LogManager.getLoggers()[logger.getName()]).toBe(logger);
    goog.debug.LogManager.createFunctionForCatchErrors(logger)({
      message: 'oops',
      fileName: 'a.js',
      line: 3,
    });
    expect(lines).toEqual(['SEVERE Error: oops (a.js @ Line: 3)']);
  });
});
