/** Runs a job in a Node process of its own. */
import path from 'node:path';
import {resultOfNode} from '../support/child.js';
import {inProject, ROOT} from '../support/paths.js';
import {bothLibraries, bundleScripts, fromEsModules, rootOf, throughLoader} from './libraries.js';
import {JOB_TIME_LIMIT, specScript, type Job, type Outcomes} from './plan.js';

const asScript = (code: string, filename: string) =>
  `vm.runInThisContext(${JSON.stringify(code)}, {filename: '${filename}'});`;
const required = (file: string) => `require(${JSON.stringify(file)});`;

function loadLibrary(job: Job): string {
  if (job.target === 'differential') return asScript(bothLibraries(job), 'libraries.js');
  if (job.target === 'esm') return fromEsModules(job);
  if (job.target === 'bundle')
    return bundleScripts(job)
      .map((file) => required(inProject(file)))
      .join('\n');
  const bootstrap = path.join(rootOf(job.target), 'closure/goog/bootstrap/nodejs.js');
  return [required(bootstrap), ...throughLoader(job)].join('\n');
}

export function runInNode(job: Job, harness: string): Promise<Outcomes> {
  const input = `
    import fs from 'node:fs';
    import {createRequire} from 'node:module';
    import vm from 'node:vm';
    const require = createRequire(${JSON.stringify(path.join(ROOT, 'package.json'))});
    ${loadLibrary(job)}
    require('jasmine-core').installGlobals();
    ${asScript(harness, 'harness.js')}
    vm.compileFunction(${JSON.stringify(specScript(job))}, ['require'], {filename: 'specs.js'})(require);
    const result = fs.createWriteStream('', {fd: 3});
    result.end(JSON.stringify(await runConformance()), () => process.exit());
  `;
  return resultOfNode(['--input-type=module'], {input, timeout: JOB_TIME_LIMIT});
}
