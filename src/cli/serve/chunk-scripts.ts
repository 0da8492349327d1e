/** Lets an uncompiled program load its chunks with the same calls as the compiled one. */
import {wrapModule} from '../../base/module-wrapper.js';
import type {Chunk} from '../chunks/chunks.js';
import {
  TABLE,
  TABLE_REQUIRES,
  tableSource,
  uncompiledChunk,
  urlsScript,
} from '../chunks/scripts.js';
import {INTERNAL} from './site.js';

const TABLE_PATH = `${INTERNAL}chunks.js`;
const pathOf = ({name}: Chunk): string => `${INTERNAL}chunks/${name}.js`;

/** The text of each, by URL path. */
export function chunkScripts(chunks: Chunk[]): Map<string, string> {
  const urls = Object.fromEntries(chunks.map((chunk) => [chunk.name, pathOf(chunk)]));
  return new Map([
    [TABLE_PATH, urlsScript(urls) + wrapModule(tableSource(chunks))],
    ...chunks.map((chunk): [string, string] => [pathOf(chunk), uncompiledChunk(chunk)]),
  ]);
}

/** The end of a deps.js, by which the table of chunks loads with the module manager. */
export const CHUNK_DEPS = `goog.addDependency('../..${TABLE_PATH}', ['${TABLE}'], ${JSON.stringify(TABLE_REQUIRES)});
goog.debugLoader_.dependencies_[goog.debugLoader_.getPathFromDeps_('goog.module.ModuleManager')].requires.push('${TABLE}');
`;
