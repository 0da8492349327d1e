import {logged} from '../log/helpers.js';
import {useFakeClock} from '../support/clock.js';

describe('goog.debug.Trace', () => {
  const trace = goog.debug.Trace;
  const tick = useFakeClock();
  beforeEach(() => trace.initCurrentTrace(3));
  afterEach(() => {
    trace.removeAllListeners();
    trace.clearCurrentTrace();
  });

  it('prints a nested log, without the tracers that were too quick', () => {
    trace.setStartTime(Date.now() - 1000);
    const outer = trace.startTracer('outer', 'T');
    tick(20);
    trace.stopTracer(trace.startTracer('quick', 'T'));
    expect([trace.stopTracer(outer), trace.stopTracer(outer)]).toEqual([20, null]);
    trace.addComment('earlier', null, Date.now() - 15);
    trace.startTracer('open');
    expect(trace.getFormattedTrace().split('\n').slice(0, 9)).toEqual([
      '      01.000 Start        [T] outer',
      '    5 01.005 Comment      |  earlier',
      '   15 01.020 Done   20 ms [T] outer',
      '    0 01.020 Start        open',
      ' Unstopped timers:',
      '  open (0 ms, started at 40.020)',
      ' TOTAL T 2 (20 ms)',
      'Total tracers created 3',
      'Total comments created 1',
    ]);
  });

  it('warns, and starts afresh, when it grows too long', () => {
    const ids = [];
    const warnings = logged(goog.log, 'goog.debug.Trace', () => {
      while (ids.length < trace.MAX_TRACE_SIZE / 2 + 2) ids.push(trace.startTracer('t'));
    });
    expect(warnings).toEqual([
      'Giant thread trace. Clearing outstanding events.',
      'Giant thread trace. Clearing to avoid memory leak.',
    ]);
    expect([trace.stopTracer(ids[0]), trace.stopTracer(ids.at(-1), 0)]).toEqual([null, 0]);
    expect(trace.toString()).toContain('Done    0 ms t');
  });

  it('tells callbacks of starts, comments and stops, also those that a reset forces', () => {
    const heard = [];
    trace.addTraceCallbacks({
      start: (id, label) => heard.push(label),
      stop: (id, {wasCancelled}) => heard.push(wasCancelled),
    });
    trace.addTraceCallbacks({comment: (label) => heard.push(label)});
    trace.stopTracer(trace.startTracer('a'));
    trace.addComment('b', 'T');
    trace.startTracer('c');
    trace.reset(0);
    expect(heard).toEqual(['a', undefined, '[T] b', 'c', true]);
  });
});
