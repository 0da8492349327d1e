/** The user's files, as the options that all commands share name them. */
import fs from 'node:fs';
import path from 'node:path';
import {Syntax} from '../analysis/syntax.js';
import {ProblemsError, refuseProblems, UserError, type Problem} from '../errors.js';
import {expand, findScripts, isFile, isFolder} from '../files/find.js';
import {display, isInside, isInsideAny} from '../files/paths.js';
import {readText} from '../files/read.js';
import {Graph} from './graph.js';
import {findFallback, foldersOfLibrary} from './library.js';
import {emptyUnit, scan, type Unit} from './unit.js';

export interface ProjectOptions {
  root: string[];
  /** The arguments, and any other files that were named one by one. */
  files: string[];
  exclude: string[];
  /** False for `--no-fallback`. */
  fallback?: string | false;
  output_file?: string;
}

/** Starts each script bundle, so that one that lies in a root is not taken for source. */
export const BUNDLE_MARK = '// Bundled by reclosure.';

interface Scanned {
  unit: Unit;
  problems: Problem[];
  /** Changes when the file does. */
  stamp: string;
}

function stampOf(file: string): string {
  const stats = fs.statSync(file, {throwIfNoEntry: false});
  return `${stats?.mtimeMs} ${stats?.ctimeMs} ${stats?.size}`;
}

function scanFile(file: string): Scanned {
  const result = {unit: emptyUnit(file, 'project'), problems: [], stamp: stampOf(file)};
  try {
    const text = readText(file);
    return text.startsWith(BUNDLE_MARK)
      ? result
      : {...result, unit: scan(new Syntax(file, text), 'project')};
  } catch (error) {
    if (!(error instanceof ProblemsError)) throw error;
    return {...result, problems: error.problems};
  }
}

/** Tells whether `file` is a base.js, ours or the original's, without parsing it. */
const isBaseFile = (file: string): boolean =>
  file.endsWith(`${path.sep}base.js`) && /^\s*\* @provideGoog\b/m.test(readText(file));

export class Project {
  readonly options: ProjectOptions;
  private readonly scanned = new Map<string, Scanned>();
  private listing?: string[];

  constructor(options: ProjectOptions) {
    const roots = options.root.length || options.files.length ? options.root : ['.'];
    this.options = {...options, root: roots};
    for (const root of roots) {
      if (!isFolder(root)) throw new UserError(`--root ${root}: there is no such folder.`);
    }
    // Checked now, so that a mistake in it does not wait until a namespace is missing.
    if (options.fallback) findFallback(options.fallback);
    this.protectSources();
  }

  /** The scripts under the roots and among the arguments. */
  get files(): string[] {
    const {root, files, exclude, output_file: output} = this.options;
    return (this.listing ??= findScripts([...root, ...files], exclude).filter(
      (file) => !output || file !== path.resolve(output),
    ));
  }

  /** The folders that hold a base.js. */
  libraryCopies(): string[] {
    return this.files.filter(isBaseFile).map((file) => path.dirname(file));
  }

  /** Forgets `files`, and the list of files too if some `cameOrWent`. */
  forget(files: Iterable<string>, cameOrWent: boolean): void {
    for (const file of files) this.scanned.delete(file);
    if (cameOrWent) this.listing = undefined;
  }

  /** Forgets whatever has changed on disk. */
  refresh(): void {
    const changed = [...this.scanned].filter(([file, {stamp}]) => stamp !== stampOf(file));
    this.forget(
      changed.map(([file]) => file),
      true,
    );
  }

  /** Refuses to write over a script of the project that provides or requires a namespace. */
  private protectSources(): void {
    const {root, files, output_file: output} = this.options;
    if (!output || !isFile(output)) return;
    if (!isInsideAny([...root, ...files].flatMap(expand))(path.resolve(output))) return;
    const {unit} = scanFile(path.resolve(output));
    // A deps file may end in a require that starts the program.
    const named = unit.provides.at(0) ?? (unit.listings.length ? undefined : unit.requires.at(0));
    // An older tool's bundle, or a WHITESPACE_ONLY one, has those calls too, after base.js.
    if (!named || /@provideGoog|\bvar COMPILED ?=/.test(readText(output))) return;
    throw new UserError(
      `--output_file ${display(output)}: this is a source file, which ${unit.provides.length ? 'provides' : 'requires'} '${named.name}'.`,
    );
  }

  private scanOnce(file: string): Scanned {
    if (!this.scanned.has(file)) this.scanned.set(file, scanFile(file));
    return this.scanned.get(file)!;
  }

  /**
   * Reads the files, and gives their graph and the problems met in reading. A copy of a library is
   * left out, unless its base.js is in `listedCopy`; the original's then serves as the fallback.
   */
  read(listedCopy?: string): {graph: Graph; problems: Problem[]} {
    const copies = this.libraryCopies().filter((folder) => folder !== listedCopy);
    const isUsual = (folder: string) => path.basename(folder) === 'goog';
    const wholly = copies.filter(isUsual).flatMap(foldersOfLibrary);
    const scanned = this.files
      .filter((file) => !wholly.some((folder) => isInside(folder, file)))
      .map((file) => this.scanOnce(file))
      // Where base.js lies among the project's own files, the namespaces tell them apart.
      .filter(
        ({unit}) =>
          !copies.some(
            (folder) =>
              isInside(folder, unit.file) &&
              (unit.isBase || /^(goog|reclosure)\./.test(unit.provides[0]?.name)),
          ),
      );

    const {fallback} = this.options;
    const original = copies.find(
      (folder) => !readText(path.join(folder, 'base.js')).includes('Generated from src/base'),
    );
    const graph = new Graph(
      scanned.map(({unit}) => unit),
      () => (fallback === false ? undefined : findFallback(fallback ?? original)),
    );
    return {graph, problems: scanned.flatMap(({problems}) => problems)};
  }

  /** The graph; a problem in reading is thrown. */
  graph(listedCopy?: string): Graph {
    const {graph, problems} = this.read(listedCopy);
    refuseProblems(problems);
    return graph;
  }
}
