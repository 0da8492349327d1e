// The command's success needs the network, so this covers its refusals and the seam that it writes at.
import fs from 'node:fs';
import {inProject} from '../../scripts/support/paths.ts';
import {dataSections, SECTION_START} from '../../src/cldr/closure-files.ts';
import {CLDR_VERSION, readLocaleData, storedFiles} from '../../src/cldr/locale-data.ts';
import {CLI, run, Workspace} from '../support/workspace.js';

const read = (file) => fs.readFileSync(inProject(file), 'utf8');

describe('reclosure locales', () => {
  const data = readLocaleData(inProject('data/locales'));

  it('refuses what is no version', async () => {
    const {status, stderr} = await run(process.execPath, [CLI, 'locales', '--cldr', '43; ls']);
    expect([status, stderr]).toEqual([
      1,
      '"43; ls" is not a version of CLDR: write it as 43.1.0, or "latest".\n',
    ]);
  });

  it('changes nothing if the data cannot be fetched', async () => {
    const {folder} = new Workspace();
    const before = read('dist/locales/fr.js');
    // With no PATH there is no npm to run.
    const env = {XDG_CACHE_HOME: folder, PATH: folder};
    const {status, stderr} = await run(process.execPath, [CLI, 'locales', '--cldr', '48.2.0'], {
      env,
    });
    expect([status, read('dist/locales/fr.js') === before]).toEqual([1, true]);
    expect(stderr).toMatch(/npm pack .*@48\.2\.0" failed/);
    expect(fs.readdirSync(`${folder}/reclosure`)).toEqual([]);
  });

  it('finds exactly the data at the end of each built file', () => {
    const wrong = dataSections(data, CLDR_VERSION).filter(
      ({path, text}) => read(path).split(SECTION_START)[0] + text !== read(path),
    );
    expect(wrong.map(({path}) => path)).toEqual([]);
  });

  it('stores the data as it is committed', () => {
    const stale = storedFiles(data).filter(([name, text]) => read(`data/locales/${name}`) !== text);
    expect(stale.map(([name]) => name)).toEqual([]);
  });
});
