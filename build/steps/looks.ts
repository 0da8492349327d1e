/** Lays out the widgets' stylesheets and images. */
import fs from 'node:fs';
import {globSync} from 'tinyglobby';
import {IMAGES, PICTURES} from '../../src/images/pictures.js';
import {toSvg} from '../../src/images/shapes.js';
import {cached, hashOfFiles} from '../cache.js';
import type {Files} from '../output.js';
import {BuildError, inProject, ROOT} from '../project.js';
import {GOOG} from './closure-tree.js';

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

async function encodeImages(): Promise<Array<[name: string, base64: string]>> {
  const {encode} = await import('../../src/images/encode.js');
  return Object.entries(IMAGES).map(([name, picture]) => [
    name,
    Buffer.from(encode(name, picture)).toString('base64'),
  ]);
}

export async function looks(): Promise<Files<string | Uint8Array>> {
  const files: Files<string | Uint8Array> = new Map();
  for (const file of globSync('src/goog/**/*.css', {cwd: ROOT})) {
    const css = fs.readFileSync(inProject(file), 'utf8').replaceAll('\r\n', '\n');
    files.set(file.replace('src/goog', GOOG), withPictures(file, css));
  }
  const inputs = hashOfFiles('src/images/*.ts', 'build/steps/looks.ts', 'package-lock.json');
  for (const [name, base64] of await cached([inputs], encodeImages))
    files.set(`${GOOG}/images/${name}`, Buffer.from(base64, 'base64'));
  return files;
}
