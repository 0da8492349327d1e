/** The code that tells the program's module manager of its chunks. */
import type {Chunk} from './chunks.js';

export const MANAGER = 'goog.loader.activeModuleManager';
export const TABLE = 'reclosure.chunks';
export const TABLE_REQUIRES = [MANAGER, 'goog.html.legacyconversions'];

/** The global that holds each chunk's URL as the main script starts. Hashes are known only after compiling. */
const URLS = 'reclosure$chunkUrls';

/** One line that sets the URLs, which are from that of the script. */
export const urlsScript = (urls: Record<string, string>): string =>
  `(typeof self=="object"?self:globalThis)["${URLS}"]=${JSON.stringify(urls)};`;

/** A module that declares `chunks` to the manager, as soon as the program has one. */
export function tableSource(chunks: Chunk[]): string {
  const parents = Object.fromEntries(chunks.map(({name, parents}) => [name, parents]));
  return `goog.module('${TABLE}');
const active = goog.require('${TABLE_REQUIRES[0]}');
const conversions = goog.require('${TABLE_REQUIRES[1]}');

const paths = goog.getObjectByName('${URLS}');
const base = goog.getObjectByName('document.currentScript.src') || goog.getObjectByName('location.href');
active.configure((manager) => {
  manager.setAllModuleInfo(${JSON.stringify(parents)});
  for (const name in paths) {
    const url = base ? new URL(paths[name], String(base)).href : paths[name];
    manager.getModuleInfo(name).setTrustedUris([conversions.trustedResourceUrlFromString(url)]);
  }
});
`;
}

/** The modules that go first and last in a compiled chunk. */
export function markerSources(name: string): [begin: string, end: string] {
  const marker = (kind: string, call: string) =>
    `goog.module('reclosure.${kind}.${name}_');\nconst active = goog.require('${MANAGER}');\nactive.${call};\n`;
  return [marker('begin', `beforeLoadModuleCode('${name}')`), marker('end', 'setLoaded()')];
}

/** A chunk of an uncompiled program: it has the debug loader fetch the files. */
export const uncompiledChunk = ({name, namespaces}: Chunk): string =>
  `${MANAGER}.beforeLoadModuleCode('${name}');\ngoog.bootstrap(${JSON.stringify(namespaces)}, ${MANAGER}.setLoaded);\n`;
