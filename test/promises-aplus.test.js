import {execFile} from 'node:child_process';
import {fileURLToPath} from 'node:url';
import {promisify} from 'node:util';

const RUNNER = fileURLToPath(new URL('programs/promises-aplus.js', import.meta.url));

describe('goog.Promise under the Promises/A+ suite', () => {
  it('passes all 872 tests', async () => {
    const {stdout} = await promisify(execFile)(process.execPath, [RUNNER], {maxBuffer: Infinity});
    const {stats, failures} = JSON.parse(stdout);
    expect(failures.map(({fullTitle}) => fullTitle)).toEqual([]);
    expect(stats.passes).toBe(872);
  }, 120_000);
});
