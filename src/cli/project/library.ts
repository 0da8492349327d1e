/** Our own built library, and the original where one is at hand. */
import fs from 'node:fs';
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import {Syntax} from '../analysis/syntax.js';
import {resolveFrom} from '../compiler/locate.js';
import {UserError} from '../errors.js';
import {findScripts} from '../files/find.js';
import {display} from '../files/paths.js';
import {readText} from '../files/read.js';
import {scan, unitOfListing, type Unit} from './unit.js';

/** This code runs from dist/cli. */
export const MANIFEST = fileURLToPath(new URL('../../package.json', import.meta.url));
export const PACKAGE = path.dirname(MANIFEST);
/** The folder of our base.js. */
export const GOOG = path.join(PACKAGE, 'closure/goog');

const ORIGINAL = 'google-closure-library';

export const HOW_TO_FALL_BACK =
  'If it is from an older Closure Library, name a copy of that with --fallback.';

export const parse = (file: string): Syntax => new Syntax(file, readText(file));

/** The files of the library whose base.js is in `folder`. A checkout with no deps.js is scanned. */
export function unitsOfLibrary(folder: string, origin: Unit['origin']): Unit[] {
  const deps = path.join(folder, 'deps.js');
  if (fs.existsSync(deps))
    return scan(parse(deps), origin)
      .listings.map((listing) => unitOfListing(listing, folder, origin))
      .filter(({file}) => file !== path.join(folder, 'base.js'));
  return findScripts(foldersOfLibrary(folder).filter(fs.existsSync), []).map((file) =>
    scan(parse(file), origin),
  );
}

/** Where the files of the library whose base.js is in `folder` can be. */
export const foldersOfLibrary = (folder: string): string[] => [
  folder,
  path.join(folder, '../../third_party/closure/goog'),
];

interface Manifest {
  name?: string;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

function readManifest(file: string): Manifest {
  const text = readText(file);
  try {
    return (JSON.parse(text) ?? {}) as Manifest;
  } catch (error) {
    throw new UserError(`${display(file)}: this is not valid JSON (${(error as Error).message}).`);
  }
}

/** The names that the original may be installed under: we may have taken its own. */
function namesOfOriginal(folder: string): string[] {
  const file = path.join(folder, 'package.json');
  const {dependencies, devDependencies} = fs.existsSync(file)
    ? readManifest(file)
    : ({} as Manifest);
  const aliases = Object.entries({...dependencies, ...devDependencies}).filter(([, spec]) =>
    spec.includes(ORIGINAL),
  );
  const above = path.dirname(folder);
  return [
    ...aliases.map(([name]) => name),
    ...(above === folder ? [ORIGINAL] : namesOfOriginal(above)),
  ];
}

/** The folder of the original's base.js: under `given`, or else as installed for this folder or beside us. */
export function findFallback(given: string | undefined): string | undefined {
  if (given !== undefined) {
    const folder = ['closure/goog', 'goog', '.']
      .map((part) => path.resolve(given, part))
      .find((part) => fs.existsSync(path.join(part, 'base.js')));
    if (!folder)
      throw new UserError(`--fallback ${display(given)}: there is no closure/goog/base.js in it.`);
    return folder;
  }
  const manifests = namesOfOriginal(process.cwd()).flatMap((name) =>
    [path.resolve('package.json'), MANIFEST].flatMap(
      (origin) => resolveFrom([origin], `${name}/package.json`) ?? [],
    ),
  );
  const manifest = manifests.find((file) => readManifest(file).name === ORIGINAL);
  return manifest && path.join(manifest, '../closure/goog');
}
