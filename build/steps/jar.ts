/** Packs the library for ClojureScript, which needs `goog.provide` files under `goog/` on its class path. */
import fs from 'node:fs';
import {zipSync, type Zippable} from 'fflate';
import {link} from '../link/link.js';
import {writeTree, writeWhole, type Files} from '../output.js';
import {inProject, JAR_TREE} from '../project.js';
import type {Sources} from '../sources.js';
import type {Library} from '../translate.js';
import {closureTree, GOOG} from './closure-tree.js';
import {withLocales} from './locales.js';
import {looks} from './looks.js';

const GROUP = 'reclosure';

function pom(): string {
  const {name, version, description, license} = JSON.parse(
    fs.readFileSync(inProject('package.json'), 'utf8'),
  ) as Record<string, string>;
  return `<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>${GROUP}</groupId>
  <artifactId>${name}</artifactId>
  <version>${version}</version>
  <packaging>jar</packaging>
  <name>Reclosure</name>
  <description>${description}</description>
  <licenses>
    <license>
      <name>${license}</name>
    </license>
  </licenses>
</project>
`;
}

/** The same bytes for the same files, in any order, time zone and system. */
export function zip(files: Files<string | Uint8Array>): Uint8Array {
  // A zip holds local time.
  const mtime = new Date(2000, 0, 1);
  const entries: Zippable = {};
  for (const name of [...files.keys()].sort()) entries[name] = Buffer.from(files.get(name)!);
  return zipSync(entries, {mtime});
}

export async function writeJar(library: Library, sources: Sources): Promise<void> {
  const linked = link(library, 'provide').map((file) => ({
    ...file,
    output: file.output.replace(/^third_party\//, ''),
  }));
  const tree = withLocales(await closureTree(library, sources, linked, 'provide'), 'provide');
  const unpacked = [...tree].map(([file, text]): [string, string] => [`${JAR_TREE}/${file}`, text]);
  writeTree([JAR_TREE], new Map(unpacked));

  const packed: Files<string | Uint8Array> = new Map([
    ['META-INF/MANIFEST.MF', 'Manifest-Version: 1.0\r\n\r\n'],
    ['META-INF/LICENSE', fs.readFileSync(inProject('LICENSE'), 'utf8')],
    ['META-INF/LICENSE-Unicode', fs.readFileSync(inProject('data/LICENSE'), 'utf8')],
    [`META-INF/maven/${GROUP}/reclosure/pom.xml`, pom()],
  ]);
  for (const [file, text] of [...tree, ...(await looks())])
    if (file.startsWith(GOOG)) packed.set(file.replace(GOOG, 'goog'), text);
  writeWhole('dist/reclosure.jar', zip(packed));
  writeWhole('dist/reclosure.pom', pom());
}
