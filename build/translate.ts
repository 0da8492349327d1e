/** Takes each source through the passes, to its goog.module and its ES module. */
import ts from 'typescript';
import {annotate} from './annotate.js';
import {cached} from './cache.js';
import {markAbstractMethods} from './passes/abstract-methods.js';
import {enumsAsObjects, stripReverseMappings} from './passes/enums.js';
import {attachMembers, type EsModule} from './passes/esm-members.js';
import {format} from './passes/format.js';
import {dropInferredTypes} from './passes/local-types.js';
import {lowerClasses} from './passes/lower-classes.js';
import {declareMembers} from './passes/member-declarations.js';
import {nameModule} from './passes/name-module.js';
import {blankNonNullAssertions} from './passes/non-null.js';
import {suffixPrivateMembers} from './passes/private-members.js';
import {markPureCalls} from './passes/pure-calls.js';
import {correctTypes} from './passes/types.js';
import {compile, exportsOf, refuseDiagnostics, type Compilation, type Export} from './program.js';
import {BuildError, inProject} from './project.js';
import {propertyNamesIn} from './property-names.js';
import {enforceSourceRules} from './source-rules.js';
import {withImports, type Source, type Sources} from './sources.js';

export interface Translation {
  /** Its goog.module. For a part of base.js, the code that is still to be joined. */
  closure: string;
  requires: string[];
  esm: EsModule;
  exported: Export[];
  /** The public property names that it declares. */
  properties: string[];
}

export type Library = Array<Source & Translation>;

/** The dotted name under which a public source's export is published. */
export const fullName = ({namespace, main}: Source, {name}: Export): string =>
  name === main ? namespace : `${namespace}.${name}`;

function emitEsModule({program}: Compilation, source: Source): EsModule {
  const checker = program.getTypeChecker();
  const module = {code: '', declarations: ''};
  const keep = (name: string, text: string) => {
    // These tags speak to this build alone.
    module[name.endsWith('.d.ts') ? 'declarations' : 'code'] = text.replace(
      /^ *\* @(closure|provide|output) .*\n/gm,
      '',
    );
  };
  const before = [suffixPrivateMembers(checker), enumsAsObjects(checker), markPureCalls];
  const file = program.getSourceFile(inProject(source.path));
  refuseDiagnostics(program.emit(file, keep, undefined, false, {before}).diagnostics);
  return module;
}

async function translate(
  source: Source,
  sources: Sources,
  closure: Compilation,
  esm: Compilation,
): Promise<Translation> {
  const {program} = esm;
  const file = program.getSourceFile(inProject(source.path))!;
  refuseDiagnostics([
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ]);
  enforceSourceRules(file, source, program.getTypeChecker());

  const exported = exportsOf(program, file);
  const passes = [
    correctTypes,
    dropInferredTypes,
    stripReverseMappings,
    declareMembers,
    lowerClasses,
  ];
  const code = passes.reduce((text, pass) => pass(text), annotate(closure, sources, source));
  const common = {
    esm: attachMembers(emitEsModule(esm, source), source, exported),
    exported,
    properties: propertyNamesIn(file),
  };
  if (source.isBase) return {...common, closure: code, requires: []};
  // The header stays unformatted: ClojureScript reads each require from one line.
  const {header, body, requires} = nameModule(code, source, sources, exported);
  return {...common, closure: `${header}\n\n${await format(markAbstractMethods(body))}`, requires};
}

/** Translates every source, and reports the mistakes of all of them at once. */
export async function translateAll(sources: Sources): Promise<Library> {
  let compilations: [Compilation, Compilation] | undefined;
  const translations = new Map<string, Translation>();
  const mistakes: string[] = [];
  const ordered = new Set<string>();
  for (const source of [...sources.keys()].flatMap((path) => withImports(sources, path, ordered))) {
    // Of what a file imports, only the names and types bear on its translation.
    const inputs = withImports(sources, source.path).flatMap(({path, text, namespace, main}) => [
      `${path} ${namespace} ${main}`,
      translations.get(path)?.esm.declarations ?? text,
    ]);
    try {
      const translation = await cached(inputs, () => {
        compilations ??= [
          compile(sources, {module: ts.ModuleKind.CommonJS}, blankNonNullAssertions),
          compile(sources, {module: ts.ModuleKind.ES2020, declaration: true}),
        ];
        return translate(source, sources, ...compilations);
      });
      translations.set(source.path, translation);
    } catch (error) {
      if (!(error instanceof BuildError))
        throw new Error(`Could not translate ${source.path}`, {cause: error});
      mistakes.push(error.message);
    }
  }
  if (mistakes.length) throw new BuildError(mistakes.join('\n'));
  return [...sources.values()].map((source) => ({...source, ...translations.get(source.path)!}));
}
