/** Names, writes and reports what `compile` made. */
import {createHash} from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import {gzipSync} from 'node:zlib';
import {urlsScript} from '../chunks/scripts.js';
import {note, UserError} from '../errors.js';
import {display, encodePath, toSlashes} from '../files/paths.js';
import {readText} from '../files/read.js';
import {protectInputs, writeAll, writeOutput, type Outputs} from '../files/write.js';
import {
  mapFileFor,
  printSourceMap,
  withInlineSourceMap,
  withSourceMap,
  type SourceMap,
} from './source-map.js';

export interface ArtifactOptions {
  output_file?: string;
  source_map?: boolean;
  create_source_map?: string;
  hash?: boolean;
  manifest?: string;
}

export interface Artifact {
  /** None for the source language. */
  language?: string;
  code: string;
  map?: SourceMap;
  /** The further chunks, by name. */
  chunks?: Map<string, Artifact>;
}

/** `app.js` with `de` is `app.de.js`, and `app.js.map` is `app.de.js.map`. */
const withInfix = (file: string, infix: string | undefined, separator = '.'): string =>
  infix ? file.replace(/(\.[^./\\]+(\.map)?)?$/, (ending) => separator + infix + ending) : file;

/** `artifact` below one more line of code. */
function withFirstLine(line: string, {code, map}: Artifact): Artifact {
  // The directive counts only at the very start.
  const directive = /^(['"])use strict\1;/.exec(code)?.[0] ?? '';
  return {
    code: `${directive}${line}\n${code}`,
    map: map && {...map, mappings: `;${map.mappings ?? ''}`},
  };
}

function reportSize(name: string, code: string): void {
  const [raw, gzipped] = [Buffer.byteLength(code), gzipSync(code, {level: 9}).length].map((bytes) =>
    bytes.toLocaleString('en'),
  );
  note(`${name}: ${raw} bytes, ${gzipped} gzipped`);
}

/** Several programs may share a manifest, so its other entries stay. */
function readManifest(file: string): Record<string, string> {
  try {
    const entries: unknown = fs.existsSync(file) ? JSON.parse(readText(file)) : {};
    if (entries?.constructor === Object) return entries as Record<string, string>;
  } catch {
    // Reported below.
  }
  throw new UserError(
    `${display(file)}: this is not a JSON object, so it cannot be the manifest. Name another with --manifest.`,
  );
}

/** Writes `artifacts`, unless that would replace one of `inputs`. */
export function writeArtifacts(
  artifacts: Artifact[],
  options: ArtifactOptions,
  inputs: string[],
): void {
  const wantsMap = options.source_map || options.create_source_map;
  const output = options.output_file;
  if (!output) {
    const [{code, map}] = artifacts;
    const mapFile = mapFileFor(options.create_source_map);
    if (map && mapFile) {
      protectInputs(inputs, [mapFile]);
      writeOutput(mapFile, printSourceMap(map, mapFile));
    }
    process.stdout.write(wantsMap && map ? withInlineSourceMap(code, map) : code);
    return reportSize('output', code);
  }

  const manifestFile = options.manifest ?? path.join(path.dirname(output), 'manifest.json');
  const manifest = options.hash ? readManifest(manifestFile) : undefined;
  const inManifest = (file: string) => toSlashes(path.relative(path.dirname(manifestFile), file));
  const outputs: Outputs = new Map();
  const written: string[] = [];
  const add = ({code, map}: Artifact, language?: string, chunk?: string): string => {
    // A dash, so that the chunk `de` is not the language.
    const variantOf = (file: string) => withInfix(withInfix(file, chunk, '-'), language);
    const plain = variantOf(output);
    const hash = manifest && createHash('sha256').update(code).digest('hex').slice(0, 10);
    const file = withInfix(plain, hash);
    const given = options.create_source_map ?? '%outname%.map';
    const mapFile = given.includes('%outname%')
      ? mapFileFor(given, file)
      : withInfix(variantOf(given), hash);
    for (const entry of wantsMap && map
      ? withSourceMap(code, map, file, mapFile)
      : new Map([[file, code]]))
      outputs.set(...entry);
    if (manifest) manifest[inManifest(plain)] = inManifest(file);
    written.push(file);
    return file;
  };
  for (const artifact of artifacts) {
    const {language, chunks = []} = artifact;
    // The main script names the others, so their hashes go into its own.
    const urls = [...chunks].map(([name, chunk]): [string, string] => [
      name,
      encodePath(path.basename(add(chunk, language, name))),
    ]);
    add(
      urls.length ? withFirstLine(urlsScript(Object.fromEntries(urls)), artifact) : artifact,
      language,
    );
  }
  if (manifest) outputs.set(manifestFile, `${JSON.stringify(manifest, null, 2)}\n`);
  protectInputs(inputs, outputs.keys());
  writeAll(outputs);
  for (const file of written) reportSize(display(file), outputs.get(file)!);
}
