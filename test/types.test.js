// The programs in test/types import the package by its own name, and so check the built declarations.
import {inProject} from '../scripts/support/paths.ts';
import {run} from './support/workspace.js';

const FLAGS = '--ignoreConfig --noEmit --strict --checkJs --target es2020 --module nodenext';

async function errorsIn(...files) {
  const tsc = inProject('node_modules/typescript/bin/tsc');
  const {status, stdout} = await run(process.execPath, [tsc, ...FLAGS.split(' '), ...files], {
    cwd: inProject('test/types'),
  });
  return {status, stdout};
}

describe('the declarations', () => {
  it('narrow by the type guards, and let callbacks take anything', async () => {
    expect(await errorsIn('released.ts')).toEqual({status: 0, stdout: ''});
  });

  it('type events, results and required namespaces once reclosure/strict is imported', async () => {
    expect(await errorsIn('strict.ts', 'module.js')).toEqual({status: 0, stdout: ''});
  });
});
