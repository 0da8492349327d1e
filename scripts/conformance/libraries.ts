/** The code that puts each target's library in place. */
import {lastSegment} from '../../build/sources.js';
import {PROVIDERS} from '../support/namespaces.js';
import {ORIGINAL, ROOT} from '../support/paths.js';
import {exposeModules, isolatedLibrary, readTree} from '../support/tree.js';
import type {Plan} from './plan.js';

/** For the debug loader: two scripts, since in a page the first one's files run after it has ended. */
export function throughLoader({target, namespaces}: Plan): [string, string] {
  const tree = readTree(target === 'original' ? ORIGINAL : ROOT);
  const known = namespaces.filter((name) => tree.has(name));
  return [known.map((name) => `goog.require('${name}');`).join('\n'), exposeModules(known)];
}

/** Sets the globals `original` and `ours`. */
export const bothLibraries = ({namespaces}: Plan): string =>
  `globalThis.original = ${isolatedLibrary(ORIGINAL, namespaces)};\nglobalThis.ours = ${isolatedLibrary(ROOT, namespaces)};`;

/** Statements, with `await`, that assemble a global `goog` from the package's ES module entries. */
export function fromEsModules({namespaces}: Plan, urlOf: (entry: string) => string): string {
  const steps = namespaces.map((name) => {
    const {namespace, main} = PROVIDERS.get(name)!;
    const module = `(await import('${urlOf(name.replace('goog.', '').replaceAll('.', '/'))}'))`;
    const value =
      main || namespace !== name ? `${module}.${lastSegment(name)} ?? {}` : `{...${module}}`;
    return `goog.exportSymbol('${name}', ${value});`;
  });
  return `globalThis.goog = {...(await import('${urlOf('goog')}'))};\n${steps.join('\n')}`;
}
