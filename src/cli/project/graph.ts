/** Resolves namespaces to files: the project's first, then ours, then the original's. */
import fs from 'node:fs';
import path from 'node:path';
import {errorAt, note, ProblemsError, refuseProblems, UserError, type Problem} from '../errors.js';
import {isFile, isFolder} from '../files/find.js';
import {display} from '../files/paths.js';
import {GOOG, HOW_TO_FALL_BACK, parse, unitsOfLibrary} from './library.js';
import {closest} from './suggest.js';
import {emptyUnit, scan, type Reference, type Unit} from './unit.js';

/** Suggestions compare against every namespace, so only the first mistakes get one. */
const MAX_SUGGESTIONS = 50;

/** The most steps of a cycle that its message spells out. */
const MAX_CYCLE_SHOWN = 20;

let hasAnnounced = false;

const libraries = new Map<string, Unit[]>();
function cachedLibrary(folder: string, origin: Unit['origin']): Unit[] {
  if (!libraries.has(origin + folder))
    libraries.set(origin + folder, unitsOfLibrary(folder, origin));
  return libraries.get(origin + folder)!;
}

const byNamespace = (units: Unit[]) =>
  new Map(units.flatMap((unit) => unit.provides.map(({name}) => [name, unit] as const)));

/** `a.b.c`, `a.b` and `a`, for `a.b.c`. */
export function prefixesOf(name: string): string[] {
  const prefixes = [];
  for (let end = name.length; end > 0; end = name.lastIndexOf('.', end - 1))
    prefixes.push(name.slice(0, end));
  return prefixes;
}

export interface Ordering {
  /** Each after what it requires. */
  units: Unit[];
  problems: Problem[];
}

/** A file on the way from an entry point to the one at hand. */
interface Step {
  unit: Unit;
  /** What it was required as. */
  name: string;
  /** Its references that are still to follow, the next one last. */
  pending: Reference[];
  /** The depth of the last file up to here that is not an ES module, or -1. */
  lastScript: number;
}

/** The message for a require of `name` that leads from the end of `trail` back to `depth`. */
function describeCycle(trail: Step[], depth: number, name: string): string {
  const shown = trail.slice(depth, depth + MAX_CYCLE_SHOWN);
  const omitted = trail.length - depth - shown.length;
  const rest = omitted ? [`… ${omitted} more`] : [];
  const names = [name, ...shown.slice(1).map((step) => step.name), ...rest, name];
  const files = [...shown.map(({unit}) => display(unit.file)), ...rest];
  return `circular dependency: ${names.join(' -> ')} (in ${files.join(', ')}).`;
}

export class Graph {
  readonly project: Unit[];
  readonly library: Unit[];
  /** Namespaces that two files provide. */
  readonly duplicates: Problem[] = [];
  private readonly providers: Map<string, Unit>;
  private readonly byFile: Map<string, Unit>;
  private readonly findFallback: () => string | undefined;
  private fallback?: {folder?: string; providers: Map<string, Unit>};
  private suggestions = 0;

  /** `findFallback` is called only if some namespace is neither the project's nor ours. */
  constructor(project: Unit[], findFallback: () => string | undefined) {
    this.project = project;
    this.findFallback = findFallback;
    this.library = cachedLibrary(GOOG, 'library');
    this.providers = byNamespace(this.library);
    this.byFile = new Map([...this.library, ...project].map((unit) => [unit.file, unit]));
    // A project that holds a whole library, to list it, provides all that we do.
    const holdsLibrary = project.some(({isBase}) => isBase);
    const first = new Map<string, Reference>();
    for (const unit of project) {
      for (const provided of unit.provides) {
        const other = first.get(provided.name);
        const where = other ? `${display(other.file)}:${other.line}` : 'the library';
        if (other || (this.providers.has(provided.name) && !holdsLibrary)) {
          this.duplicates.push(
            errorAt(
              provided,
              'duplicate-namespace',
              `'${provided.name}' is also provided by ${where}.`,
            ),
          );
        }
        if (!other) this.providers.set(provided.name, unit);
        first.set(provided.name, other ?? provided);
      }
    }
  }

  /** The folder of the original's base.js, if there is one to fall back on. */
  get fallbackFolder(): string | undefined {
    return this.loadFallback().folder;
  }

  private loadFallback(): NonNullable<Graph['fallback']> {
    if (this.fallback) return this.fallback;
    const folder = this.findFallback();
    // A file is replaced whole, or not at all.
    const lacking = (folder ? cachedLibrary(folder, 'fallback') : []).filter(
      ({provides}) => !provides.some(({name}) => this.providers.has(name)),
    );
    return (this.fallback = {folder, providers: byNamespace(lacking)});
  }

  providerOf(name: string): Unit | undefined {
    return this.providers.get(name) ?? this.loadFallback().providers.get(name);
  }

  /** The longest namespace that the dotted `name` starts with. */
  namespaceOf(name: string): string | undefined {
    return prefixesOf(name).find((prefix) => this.providerOf(prefix));
  }

  /** Every namespace that can be required. */
  namespaces(): string[] {
    return [...this.providers.keys(), ...this.loadFallback().providers.keys()];
  }

  /**
   * The file at a path. One that is imported from outside the roots is read now: what is wrong with
   * it is added to `problems`, or without those, thrown.
   */
  unitAt(file: string, problems?: Problem[]): Unit | undefined {
    // Any library's goog.js stands for ours.
    const isGoogJs = file.endsWith(`${path.sep}goog${path.sep}goog.js`) && !this.byFile.has(file);
    const key = isGoogJs ? path.join(GOOG, 'goog.js') : file;
    if (this.byFile.has(key) || !isFile(key)) return this.byFile.get(key);
    try {
      this.byFile.set(key, this.byFile.get(fs.realpathSync(key)) ?? scan(parse(key), 'project'));
    } catch (error) {
      if (!problems || !(error instanceof ProblemsError)) throw error;
      for (const problem of error.problems) problems.push(problem);
      this.byFile.set(key, emptyUnit(key, 'project'));
    }
    return this.byFile.get(key);
  }

  /** Why nothing provides `name`, and what to do about it. */
  explainUnknown(name: string): string {
    const guess =
      this.suggestions++ < MAX_SUGGESTIONS ? closest(name, this.namespaces()) : undefined;
    const provider = guess && this.providerOf(guess);
    const origin = provider && provider.origin === 'project' ? ` (${display(provider.file)})` : '';
    const hints = [
      guess && `Did you mean '${guess}'${origin}?`,
      name.startsWith('goog.') && !this.fallbackFolder && HOW_TO_FALL_BACK,
    ];
    return ['no file provides this namespace.', ...hints].filter(Boolean).join(' ');
  }

  /** The file of a namespace that was named on the command line. */
  entryFor(name: string, flag: string): Unit {
    const unit = this.providerOf(name);
    if (!unit) throw new UserError(`${flag} ${name}: ${this.explainUnknown(name)}`);
    return unit;
  }

  /** The file that `reference` leads to; if there is none, that is added to `problems`. */
  follow(reference: Reference, problems: Problem[]): Unit | undefined {
    const {name} = reference;
    const isImport = path.isAbsolute(name);
    const unit = isImport ? this.unitAt(name, problems) : this.providerOf(name);
    if (unit) return unit;
    const message = isImport
      ? `imports ${display(name)}, which ${isFolder(name) ? 'is a folder' : 'does not exist'}.`
      : `goog.require('${name}'): ${this.explainUnknown(name)}`;
    problems.push(errorAt(reference, isImport ? 'unknown-import' : 'unknown-namespace', message));
    return undefined;
  }

  /** `entries` and all that they require. A loop, as a chain of requires can be longer than the stack allows. */
  order(entries: Unit[], done = new Set<Unit>()): Ordering {
    const ordering: Ordering = {units: [], problems: []};
    const trail: Step[] = [];
    const depths = new Map<Unit, number>();
    const enter = (unit: Unit, name: string) => {
      if (done.has(unit)) return;
      depths.set(unit, trail.length);
      const lastScript = unit.module === 'es6' ? (trail.at(-1)?.lastScript ?? -1) : trail.length;
      trail.push({unit, name, pending: [...unit.imports, ...unit.requires].reverse(), lastScript});
    };
    for (const entry of entries) {
      enter(entry, '');
      for (let step; (step = trail.at(-1));) {
        const reference = step.pending.pop();
        if (!reference) {
          trail.pop();
          depths.delete(step.unit);
          done.add(step.unit);
          ordering.units.push(step.unit);
          continue;
        }
        const next = this.follow(reference, ordering.problems);
        if (!next || next === step.unit) continue;
        const name = path.isAbsolute(reference.name) ? display(reference.name) : reference.name;
        const depth = depths.get(next);
        if (depth === undefined) enter(next, name);
        // ES modules may import each other, so a cycle is wrong only if another kind of file is on it.
        else if (step.lastScript >= depth)
          ordering.problems.push(errorAt(reference, 'cycle', describeCycle(trail, depth, name)));
      }
    }
    return ordering;
  }

  /** Like `order`, but any problem is thrown, and a use of the original is announced. */
  resolve(entries: Unit[]): Unit[] {
    const {units, problems} = this.order(entries);
    refuseProblems([...this.duplicates, ...problems]);
    this.announceFallback(units);
    return units;
  }

  /** Says, once in a process, that some of `units` come from the original. */
  announceFallback(units: Unit[]): void {
    const count = units.filter(({origin}) => origin === 'fallback').length;
    if (!count || hasAnnounced) return;
    hasAnnounced = true;
    note(
      `Taking ${count} file${count > 1 ? 's' : ''} that Reclosure lacks from the original Closure Library at ${display(this.fallbackFolder!)}.`,
    );
  }
}
