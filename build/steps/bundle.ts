/** Compiles the whole library into a script for each tier that publishes every public name, and proves that they do. */
import fs from 'node:fs';
import path from 'node:path';
import vm from 'node:vm';
import {wrapModule} from '../../src/base/module-wrapper.js';
import {cached, hashOfFiles} from '../cache.js';
import {compileStrictly} from '../compiler.js';
import {bundleOf, TIERS, type Tier} from '../folders.js';
import {reachable} from '../graph.js';
import {byNamespace, type TreeFile} from '../link/tree-file.js';
import {writeWhole, type Files} from '../output.js';
import {BuildError, inProject} from '../project.js';
import {publicNames} from '../public-names.js';
import type {Library} from '../translate.js';
import {GOOG} from './closure-tree.js';
import {exportsFile, EXTERNS, externsFile} from './exports.js';

/** It needs `Function.prototype.caller`, which compiled code does not keep. */
const UNCOMPILED_ONLY = 'goog.base';

/** Runs a tier's code with `_` as the state that the bundles share, which the core hides on `goog`. */
const wrapperOf = (tier: Tier): string =>
  tier === 'core'
    ? '(function(_){%s;Object.defineProperty(goog,"shared_",{value:_})}).call(globalThis,{});'
    : '(function(_){%s}).call(globalThis,goog.shared_);';

/** Gives a function that runs scripts in one realm with no DOM, and lists the public names that it then has. */
function realm(): (scripts: Array<[file: string, code: string]>) => Map<string, unknown> {
  const context = vm.createContext({CLOSURE_DEFINES: {'goog.ENABLE_DEBUG_LOADER': false}});
  return (scripts) => {
    for (const [filename, code] of scripts) {
      try {
        vm.runInContext(code, context, {filename});
      } catch (error) {
        throw new BuildError(
          `${filename} throws when it is loaded with no DOM:\n${(error as Error).stack}`,
        );
      }
    }
    const names = [...publicNames(context['goog'])];
    return new Map(names.filter(([name]) => name !== UNCOMPILED_ONLY));
  };
}

/** The script and the source map of each tier, given its inputs in order. */
function compileBundles(chunks: Array<[Tier, string[]]>): Array<[file: string, text: string]> {
  const scratch = fs.mkdtempSync(inProject('dist/.bundle-'));
  const chunkName = (tier: Tier) => tier.replace('-', '_');
  try {
    const inputs = chunks.flatMap(([, files]) => files.map((file) => `--js=${file}`));
    fs.writeFileSync(`${scratch}/inputs`, inputs.join('\n'));
    const chunkFlags = chunks.flatMap(([tier, files]) => {
      const parents = TIERS[tier].length ? `:${TIERS[tier].map(chunkName).join()}` : '';
      const map = `//# sourceMappingURL=${path.posix.basename(bundleOf(tier))}.map`;
      return [
        `--chunk=${chunkName(tier)}:${files.length}${parents}`,
        `--chunk_wrapper=${chunkName(tier)}:${wrapperOf(tier)}%n%${map}`,
      ];
    });
    compileStrictly([
      `--flagfile=${scratch}/inputs`,
      ...chunkFlags,
      `--externs=${EXTERNS}`,
      '--define=goog.ui.IS_BUNDLED=true',
      '--define=goog.net.xpc.relay.DELIVERS=false',
      '--rename_prefix_namespace=_',
      '--language_out=ECMASCRIPT_2020',
      '--rewrite_polyfills=false',
      '--emit_use_strict',
      '--use_types_for_optimization=false',
      '--source_map_location_mapping=closure|../closure',
      '--source_map_location_mapping=third_party|../third_party',
      '--source_map_location_mapping=dist/|./',
      '--create_source_map=%outname%.map',
      `--chunk_output_path_prefix=${scratch}/`,
    ]);
    return chunks.flatMap(([tier]) => {
      const read = (suffix: string) =>
        fs.readFileSync(`${scratch}/${chunkName(tier)}${suffix}`, 'utf8');
      const file = bundleOf(tier);
      const map = {...(JSON.parse(read('.js.map')) as object), file: path.posix.basename(file)};
      return [
        [file, read('.js')],
        [`${file}.map`, JSON.stringify(map)],
      ];
    });
  } finally {
    fs.rmSync(scratch, {recursive: true});
  }
}

/** Refuses a bundle in which a public name is missing, or is an empty stand-in for its value. */
export function verifyNames(wanted: Map<string, unknown>, found: Map<string, unknown>): void {
  const lost = [...wanted].filter(
    ([name, value]) =>
      !found.has(name) || (value != null && typeof found.get(name) !== typeof value),
  );
  if (lost.length)
    throw new BuildError(
      `The exported bundle lost these public names:\n${lost.map(([name]) => name).join('\n')}`,
    );
}

export async function writeBundles(
  library: Library,
  linked: TreeFile[],
  tree: Files,
): Promise<void> {
  const byName = byNamespace(linked);
  const ordered = reachable(linked, ({requires}) => requires.map((name) => byName.get(name)!));
  const base = `${GOOG}/base.js`;
  const loadUncompiled = realm();
  let wanted = new Map<string, unknown>();
  const chunks: Array<[Tier, string[]]> = [];
  const entries: string[] = [];
  for (const tier of Object.keys(TIERS) as Tier[]) {
    const files = ordered.filter((file) => file.tier === tier);
    if (!files.length) continue;
    const scripts = files.map(({output, form}): [string, string] => [
      output,
      form === 'module' ? wrapModule(tree.get(output)!) : tree.get(output)!,
    ]);
    if (tier === 'core') scripts.unshift([base, tree.get(base)!]);
    const earlier = wanted;
    wanted = loadUncompiled(scripts);
    const added = new Map([...wanted].filter(([name]) => !earlier.has(name)));
    const entry = bundleOf(tier).replace('.min.', '.exports.');
    entries.push(exportsFile(library, `reclosure.exports${chunks.length}`, added, wanted));
    writeWhole(entry, entries.at(-1)!);
    chunks.push([tier, [...scripts.map(([file]) => file), entry]]);
  }

  const tools = hashOfFiles(
    'build/{compiler,steps/bundle}.ts',
    'node_modules/google-closure-compiler/package.json',
  );
  const outputs = await cached([tools, ...tree.values(), ...entries, externsFile(library)], () =>
    compileBundles(chunks),
  );
  verifyNames(wanted, realm()(outputs.filter(([file]) => file.endsWith('.js'))));
  for (const [file, text] of outputs) writeWhole(file, text);
  writeWhole('dist/package.json', '{}\n');
}
