import {useFakeClock} from '../support/clock.js';
import {expectCalls} from '../support/calls.js';
import {difference} from '../support/spec.js';
import {itPassesAxe, useStage} from '../support/widgets.js';

const {MultiTestRunner} = goog.testing;
const find = (part) => document.querySelector(`.goog-testrunner-${part}`);

describe('goog.testing.MultiTestRunner', () => {
  const tick = useFakeClock();
  const stage = useStage();
  const newRunner = (...files) =>
    stage.render(new MultiTestRunner().setBasePath('/multi/').addTests(files));

  beforeAll(() => {
    // The charts have the address of an outside server, from which nothing may be fetched.
    const policy = {httpEquiv: 'Content-Security-Policy', content: "img-src 'none'"};
    document.head.append(Object.assign(document.createElement('meta'), policy));
  });

  /** The clock moves on only while every frame has loaded. */
  async function run(runner, loads) {
    let end;
    runner.listen(MultiTestRunner.TESTS_FINISHED, (event) => (end = event));
    runner.start();
    for (const polls of loads) {
      await new Promise((resolve) =>
        document.querySelector('iframe').addEventListener('load', resolve),
      );
      tick(polls * 100);
    }
    return end;
  }

  it('holds its settings', () => {
    const accepts = (file) => file !== 'b';
    const runner = newRunner('a', 'b').setName('n').setPoolSize(2).setFilterFunction(accepts);
    expectCalls(runner, [
      ['getName', 'n'],
      ['getBasePath', '/multi/'],
      ['getPoolSize', 2],
      ['getTimeout', 45000],
      ['getVerbosePasses', false],
      ['getHidePasses', false],
      ['getFilterFunction', accepts],
      ['getAllTests', ['a', 'b']],
      ['getTestsToRun', ['a']],
    ]);
  });

  it('runs each page, and reports on those that fail or time out', async () => {
    const runner = newRunner('pass.html', 'fail.html', 'none.html').setHidePasses(true);
    runner.setVerbosePasses(true).setTimeout(250).setStatsBucketSizes(10, 100);
    const {allTestResults} = await run(runner, [3, 3, 3]);
    const timedOut = 'none.html timed out  waiting for test runner';
    expect(allTestResults).toEqual([
      {'pass:testIt': []},
      {'fail:testIt': []},
      {none: [{message: timedOut, source: 'none.html', stacktrace: ''}]},
    ]);
    expect(runner.getTestsThatFailed()).toEqual(['fail.html', 'none.html']);
    expect(runner.getFailureReports()).toEqual(['<b>false</b>\ntrue', timedOut]);
    expect(find('progress-summary').innerHTML).toBe(
      '3 of 3 tests executed.<br>1 passed, 2 failed.<br>Duration: 1s.',
    );
    expect([find('report-success'), find('report-failure').innerHTML]).toEqual([
      null,
      '&lt;b&gt;false&lt;/b&gt;<br>true<a href="/multi/fail.html">Run individually »</a><br>&nbsp;',
    ]);
    expect([...find('progress').querySelectorAll('td')].map((cell) => cell.title)).toEqual([
      'pass.html : SUCCESS',
      'fail.html : FAILURE',
      'none.html : FAILURE',
    ]);
    expect(find('log').children[3].textContent).toMatch(
      /^\d\d:\d\d:\d\d : \*\*\* FAILURE \*\*\* fail.html : Failed$/,
    );
    find('statstab').click();
    expect([find('stats').style.display, find('activetab').textContent]).toEqual(['', 'Stats']);
    expect(find('stats').querySelector('tbody tr').textContent).toBe('1fail.html305300');
    expect(find('stats').querySelectorAll('img').length).toBe(3);
  });

  it('lists what was left when it is stopped', () => {
    const long = `${'folder/'.repeat(7)}page.html`;
    newRunner(long, 'b.html');
    const [start, stop] = find('buttons').children;
    start.click();
    stop.click();
    expect(find('log').firstChild.textContent).toContain(
      ` ...${'/folder'.repeat(4)}/page.html : Loading`,
    );
    expect(find('report').lastChild.textContent).toBe(
      `These tests did not finish:\n${long}\nb.html`,
    );
    expect([start.disabled, stop.disabled, document.querySelector('iframe')]).toEqual([
      false,
      true,
      null,
    ]);
  });

  difference(
    'plain-fault',
    '`goog.testing.MultiTestRunner` stops polling its pages when it is disposed of or stopped.',
    () => {
      const runner = newRunner('pass.html').setTimeout(50);
      runner.start();
      const frame = runner.getChildAt(0);
      runner.dispose();
      tick(100);
      return frame.isSuccess();
    },
    {original: false, ours: null},
  );

  itPassesAxe('names its frames and tabs', () => newRunner('pass.html').start());
});
