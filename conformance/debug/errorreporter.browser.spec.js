import {difference} from '../support/spec.js';

describe('goog.debug.ErrorReporter', () => {
  const Reporter = goog.debug.ErrorReporter;
  let reporter, sent;
  const start = (...args) => {
    reporter = Reporter.install('/log', ...args);
    sent = [];
    reporter.setXhrSender((...report) => sent.push(report));
  };
  afterEach(() => reporter.dispose());

  it('posts an error with its context, and tells its listeners', () => {
    start((error, context) => (context.b = error.message), true);
    reporter.setContextPrefix('c.');
    reporter.setAdditionalArguments({v: '1'});
    reporter.setLoggingHeaders({A: 'b'});
    const heard = jasmine.createSpy();
    reporter.listen(Reporter.ExceptionEvent.TYPE, ({context}) => heard(context));
    reporter.handleException(
      {error: Object.assign(new Error('x&y'), {fileName: 'f.js', lineNumber: 7, stack: 's'})},
      {a: '1'},
    );
    expect(sent).toEqual([
      ['/log?script=f.js&error=x%26y&line=7&v=1', 'POST', 'trace=s&c.a=1&c.b=x%26y', {A: 'b'}],
    ]);
    reporter.handleException(
      Object.assign(new goog.debug.Error('quiet'), {reportErrorToServer: false}),
    );
    expect([
      sent.length,
      heard.calls.count(),
      reporter.protectAdditionalEntryPoint(() => {}),
    ]).toEqual([1, 2, null]);
  });

  it('reaches a real server through XhrIo', async () => {
    reporter = new Reporter('/net/echo', null, true);
    reporter.setLoggingHeaders(new Map([['X-App', 'a']]));
    reporter.setTruncationLimit(8);
    const open = spyOn(XMLHttpRequest.prototype, 'open').and.callThrough();
    reporter.sendErrorReport('m', 'f', 1, 'abcdef');
    const request = open.calls.first().object;
    const echo = await new Promise((resolve) =>
      request.addEventListener(
        'readystatechange',
        () => request.readyState === 4 && resolve(request.responseText),
      ),
    );
    expect(JSON.parse(echo)).toEqual({
      method: 'POST',
      body: 'trace=ab',
      headers: jasmine.objectContaining({'x-app': 'a'}),
    });
  });

  it('reports what a protected function throws, and gives the timers back', () => {
    const native = window.setTimeout;
    start();
    expect(window.setTimeout).not.toBe(native);
    expect(reporter.protectAdditionalEntryPoint(() => JSON.parse('{'))).toThrow();
    reporter.dispose();
    expect([sent.length, window.setTimeout]).toEqual([1, native]);
  });

  difference(
    'plain-fault',
    '`ErrorReporter` does not lose a report by cutting its message inside a character.',
    () => {
      start(null, true);
      reporter.handleException(new Error(`a${'😀'.repeat(1000)}`));
      return sent.length;
    },
    {original: 0, ours: 1},
  );
});
