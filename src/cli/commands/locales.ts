/** `reclosure locales`: replaces the locale data of the installed package with another release of CLDR's. */
import path from 'node:path';
import {dataSections, SECTION_START} from '../../cldr/closure-files.js';
import {deriveLocaleData} from '../../cldr/locale-data.js';
import {localeFiles} from '../../cldr/locale-files.js';
import {FetchError, resolveCldrVersion} from '../../cldr/packages.js';
import {note, UserError} from '../errors.js';
import {display} from '../files/paths.js';
import {readText} from '../files/read.js';
import {writeAll} from '../files/write.js';
import {PACKAGE} from '../project/library.js';

/** The package's files, by their paths from its root, as they are with this release's data. */
function filesFor(version: string): Map<string, string> {
  const data = deriveLocaleData(version);
  const files = localeFiles(data, version);
  for (const {path: file, text} of dataSections(data, version)) {
    const [code, oldData] = readText(path.join(PACKAGE, file)).split(SECTION_START);
    if (!oldData)
      throw new UserError(
        `${display(path.join(PACKAGE, file))} has no locale data. Install the package again.`,
      );
    files.set(file, code + text);
  }
  return files;
}

export function locales({cldr}: {cldr: string}): void {
  try {
    const version = resolveCldrVersion(cldr);
    writeAll(
      new Map([...filesFor(version)].map(([file, text]) => [path.join(PACKAGE, file), text])),
    );
    note(`${display(PACKAGE)} now has the locale data of CLDR ${version}.`);
  } catch (error) {
    throw error instanceof FetchError ? new UserError(error.message) : error;
  }
}
