// The rules of the conformance runner, on small suites of their own.
import fs from 'node:fs';
import {isWellNamed} from '../scripts/conformance/names.ts';
import {runConformance} from '../scripts/conformance/run.ts';
import {inProject} from '../scripts/support/paths.ts';
import {Report} from '../scripts/support/report.ts';
import {Workspace} from './support/workspace.js';

const spec = (body, sentence = 'holds') => `it('${sentence}', async () => {${body}});`;
const HOLDS = spec('expect(new goog.math.Size(2, 3).area()).toBe(6)');

/** Runs the suite in `workspace`, by default on the original in Node. */
async function run(workspace, options) {
  const lines = [];
  const report = new Report((line) => lines.push(line));
  await runConformance(report, {
    suite: workspace.path('.'),
    cache: workspace.path('cache'),
    targets: ['original'],
    platforms: ['node'],
    ...options,
  });
  const status = report.finish();
  return {status, output: lines.join('\n'), last: lines.at(-1)};
}

describe('the conformance runner', () => {
  it('fails on a filter that matches nothing, even beside one that does', async () => {
    const workspace = new Workspace({'math/size.spec.js': HOLDS, 'goog.browser.diff.js': HOLDS});
    for (const options of [
      {prefixes: ['math/size', 'math/sise']},
      {prefixes: ['math/size'], targets: ['differential'], platforms: ['chromium']},
    ]) {
      const {status, output, last} = await run(workspace, options);
      expect(output).toContain(`starts with '${options.prefixes.at(-1)}'`);
      expect([status, last]).toEqual([1, '0 passed, 1 failed']);
    }
  });

  it('takes the names of sources and folders, and no others', async () => {
    const good = ['math/size.spec.js', 'math/size.browser.diff.js', 'net/net.spec.js'];
    const bad = ['math/shapes.spec.js', 'math/size.chrome.spec.js', 'no/no.spec.js'];
    expect([...good, ...bad].filter(isWellNamed)).toEqual(good);
    const {status, output} = await run(new Workspace({'math/shapes.spec.js': HOLDS}));
    expect(output).toContain('math/shapes.spec.js is named after no source');
    expect(status).toBe(1);
  });

  it('fails a file that throws as it loads, and a process that ends early', async () => {
    const files = {'math/box.spec.js': 'throw new Error("oh")'};
    const {output} = await run(new Workspace({...files, 'math/size.spec.js': HOLDS}));
    expect(output).toMatch(/FAIL .* math\/box.spec.js\n.*oh/);
    expect(output).toContain('1 passed, 1 failed');
    const ended = await run(new Workspace({'math/size.spec.js': spec('process.exit()')}));
    expect(ended.output).toMatch(/math\/size.spec.js\n.*ended early/);
  });

  it('runs the original again only on a file that has failed, or changed with its helpers or routes', async () => {
    const workspace = new Workspace({
      'math/size.spec.js': HOLDS,
      'math/box.spec.js': `import {two} from './two.js'; ${spec('expect(two).toBe(2)')}`,
      'math/two.js': 'export const two = 2;',
    });
    const summary = async (options) =>
      (await run(workspace, options)).output.match(/\d of \d hold.*/)[0];
    expect(await summary()).toBe('2 of 2 hold');
    expect(await summary()).toBe('2 of 2 hold (2 from the cache)');
    expect(await summary({targets: ['uncompiled']})).toBe('2 of 2 hold');

    fs.writeFileSync(workspace.path('math/two.js'), 'export const two = 3;');
    expect(await summary()).toBe('1 of 2 hold (1 from the cache)');
    expect(await summary()).toBe('1 of 2 hold (1 from the cache)');

    fs.writeFileSync(workspace.path('math/size.routes.js'), 'export const routes = {};');
    expect(await summary()).toBe('1 of 2 hold');
  });

  it('gives each browser spec file a page with nothing of another in it', async () => {
    // There are more files than pages, so some follow another.
    const names = 'attr classes dataset forms iframe iter selection tags uri xml'.split(' ');
    const untidy = `import {drive} from ${JSON.stringify(inProject('conformance/support/spec.js'))};
      ${spec(`
        expect([document.body.innerHTML, document.activeElement, window.mark, window.name]).toEqual(['', document.body, undefined, '']);
        expect([document.cookie, localStorage.length, sessionStorage.length, history.length]).toEqual(['', 0, 0, 1]);
        const field = document.body.appendChild(document.createElement('input'));
        const held = [];
        field.onkeydown = (event) => held.push(event.shiftKey);
        document.onmousemove = (event) => held.push(event.buttons);
        field.focus();
        await drive('keyboard.type', 'abc');
        await drive('mouse.move', 300, 300);
        expect([field.value, held, document.hasFocus()]).toEqual(['abc', [false, false, false, 0], true]);

        window.mark = window.name = document.cookie = localStorage.mark = sessionStorage.mark = 'a=b';
        history.pushState(null, '', '#left');
        await drive('keyboard.down', 'Shift');
        await drive('mouse.down');`)}`;
    const files = names.map((name) => [`dom/${name}.browser.spec.js`, untidy]);
    const {output, last} = await run(new Workspace(Object.fromEntries(files)), {
      targets: ['esm'],
      platforms: ['chromium'],
    });
    expect(last).withContext(output).toBe('10 passed, 0 failed');
  });

  it('names the public functions that no spec calls', async () => {
    const {status, output} = await run(new Workspace({'math/size.spec.js': HOLDS}), {
      prefixes: ['math/size'],
      targets: ['uncompiled'],
      platforms: ['chromium'],
    });
    expect(output).toContain('goog.math.Size.prototype.perimeter');
    expect(output).not.toContain('goog.math.Size.prototype.area');
    expect(status).toBe(1);
  });
});
