/** Lays out the widgets' stylesheets and images. */
import path from 'node:path';
import {globSync} from 'tinyglobby';
import {IMAGES, PICTURES} from '../../src/images/pictures.js';
import {toSvg} from '../../src/images/shapes.js';
import {cached, hashOfFiles} from '../cache.js';
import type {Files} from '../output.js';
import {BuildError, inProject} from '../project.js';
import {readText} from '../sources.js';
import {GOOG} from './closure-tree.js';

export const STANDARD_CSS = 'dist/css';

/**
 * Puts each `url('picture:NAME')` into the stylesheet itself. The original's URLs are absolute, so
 * projects copy and join its files freely, which would break a relative one.
 */
export function withPictures(file: string, css: string): string {
  return css.replace(/url\('picture:(.*?)'\)/g, (_, name: string, offset: number) => {
    if (!Object.keys(PICTURES).includes(name)) {
      const line = css.slice(0, offset).split('\n').length;
      throw new BuildError(`${file}:${line}: src/images has no picture named ${name}.`);
    }
    const svg = toSvg(PICTURES[name]).replace(/[%#<>]/g, encodeURIComponent);
    return `url("data:image/svg+xml,${svg}")`;
  });
}

/**
 * Closure Stylesheets refuses `margin-inline-start` and its kin, but knows the older names, which
 * browsers keep as aliases.
 */
const withOlderNames = (css: string): string =>
  css.replace(
    /^( +)(margin|padding|border)-inline-(start|end)([^;]*;)/gm,
    '$1-webkit-$2-$3$4\n$1-moz-$2-$3$4',
  );

async function encodeImages(): Promise<Array<[name: string, base64: string]>> {
  const {encode} = await import('../../src/images/encode.js');
  return Object.entries(IMAGES).map(([name, picture]) => [
    name,
    Buffer.from(encode(name, picture)).toString('base64'),
  ]);
}

const readCss = (file: string): string => readText(`src/goog/${file}`);

/** Replaces each `@include '_PART.css' NAME;` with that file less its heading, and its `KIND` with the name. */
function withParts(file: string, css: string): string {
  return css.replace(/^@include '(.+)' ([\w-]+);\n/gm, (_, part: string, name: string) =>
    readCss(path.posix.join(file, '..', part))
      .replace(/^.*?\*\/\s*/s, '')
      .replaceAll('KIND', name),
  );
}

/** The stylesheets, by their paths from src/goog. */
const stylesheets = (): Array<[file: string, css: string]> =>
  globSync('**/*.css', {cwd: inProject('src/goog'), ignore: '**/_*'}).map((file) => [
    file,
    withPictures(`src/goog/${file}`, withParts(file, readCss(file))),
  ]);

/** What goes into the Closure tree and the jar. */
export async function looks(): Promise<Files<string | Uint8Array>> {
  const files: Files<string | Uint8Array> = new Map();
  for (const [file, css] of stylesheets()) files.set(`${GOOG}/${file}`, withOlderNames(css));
  const inputs = hashOfFiles('src/images/*.ts', 'build/steps/looks.ts', 'package-lock.json');
  for (const [name, base64] of await cached([inputs], encodeImages))
    files.set(`${GOOG}/images/${name}`, Buffer.from(base64, 'base64'));
  return files;
}

/** The stylesheets for bundlers, whose minifiers may reorder a property that they do not know. */
export const standardStylesheets = (): Files =>
  new Map(
    stylesheets()
      .filter(([file]) => file.startsWith('css/'))
      .map(([file, css]) => [file.replace('css', STANDARD_CSS), css]),
  );
