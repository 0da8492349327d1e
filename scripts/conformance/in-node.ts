/** Runs a plan in a Node process of its own. */
import {spawn} from 'node:child_process';
import path from 'node:path';
import {text} from 'node:stream/consumers';
import type {Readable} from 'node:stream';
import {ORIGINAL, ROOT} from '../support/paths.js';
import {bothLibraries, fromEsModules, throughLoader} from './libraries.js';
import type {Outcome, Plan} from './plan.js';

const asScript = (code: string, filename: string) =>
  `vm.runInThisContext(${JSON.stringify(code)}, {filename: '${filename}'});`;

function loadLibrary(plan: Plan): string {
  if (plan.target === 'differential') return asScript(bothLibraries(plan), 'libraries.js');
  if (plan.target === 'bundle') return "require('reclosure/dist/reclosure.min.js');";
  if (plan.target === 'esm') return fromEsModules(plan, (entry) => `reclosure/${entry}`);
  return [
    `require(${JSON.stringify(plan.target === 'original' ? ORIGINAL : ROOT)});`,
    ...throughLoader(plan),
  ].join('\n');
}

export async function runInNode(plan: Plan): Promise<Outcome> {
  const child = spawn(process.execPath, ['--input-type=module'], {
    cwd: ROOT,
    stdio: ['pipe', 'inherit', 'inherit', 'pipe'],
  });
  child.stdin!.end(`
    import fs from 'node:fs';
    import {createRequire} from 'node:module';
    import vm from 'node:vm';
    const require = createRequire(${JSON.stringify(path.join(ROOT, 'package.json'))});
    ${loadLibrary(plan)}
    require('jasmine-core').installGlobals();
    vm.compileFunction(${JSON.stringify(plan.script)}, ['require'], {filename: 'specs.js'})(require);
    const report = fs.createWriteStream('', {fd: 3});
    report.end(JSON.stringify(await runConformance()), () => process.exit());
  `);
  const report = await text(child.stdio[3] as Readable);
  return report
    ? (JSON.parse(report) as Outcome)
    : {passed: 0, inapplicable: 0, failures: ['the process ended early']};
}
