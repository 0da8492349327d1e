/** Takes each source through the passes, to its part of the Closure tree and its ES module. */
import ts from 'typescript';
import {annotate} from './annotate.js';
import {cached, hash, hashOfFiles} from './cache.js';
import {
  abstractMethodsIn,
  markAbstractMethods,
  type AbstractMethod,
} from './passes/abstract-methods.js';
import {mapWithoutBuildTags, withoutBuildTags} from './passes/build-tags.js';
import {enumsAsObjects, stripReverseMappings} from './passes/enums.js';
import {attachMembers, type EsModule} from './passes/esm-members.js';
import {dropVoidStatements, inlinePureCalls, nameBase} from './passes/intrinsics.js';
import {dropInferredTypes} from './passes/local-types.js';
import {lowerClasses} from './passes/lower-classes.js';
import {declareMembers} from './passes/member-declarations.js';
import {blankNonNullAssertions} from './passes/non-null.js';
import {toPart, type Part} from './passes/part.js';
import {suffixPrivateMembers} from './passes/private-members.js';
import {markPureCalls} from './passes/pure-calls.js';
import {Script} from './passes/script.js';
import {shortenTypes} from './passes/short-types.js';
import {correctTypes} from './passes/types.js';
import {unlink} from './passes/unlink.js';
import {parametersIn, widenParameters} from './passes/widen.js';
import {compile, exportsOf, refuseDiagnostics, type Compilation, type Export} from './program.js';
import {BuildError, inProject} from './project.js';
import {propertyNamesIn} from './property-names.js';
import {enforceSourceRules} from './source-rules.js';
import {withImports, type Source, type Sources} from './sources.js';

export interface Translation {
  /** Its code for the Closure tree. A part of base.js has no statements, but `baseCode`. */
  part: Part;
  baseCode?: string;
  esm: EsModule;
  exported: Export[];
  /** The public property names that it declares. */
  properties: string[];
  abstractMethods: AbstractMethod[];
}

export type Library = Array<Source & Translation>;

/** Stands for the code of the passes in the keys of the cache. */
export const PASSES = hashOfFiles(
  'build/{annotate,program,property-names,source-rules,translate}.ts',
  'build/{package.json,passes/*.ts,facts/parameters.json}',
);

const EMPTY: Part = {
  overview: {prose: '', suppressed: []},
  statements: [],
  requires: [],
  globals: [],
  innerNames: [],
};

function emitEsModule({program}: Compilation, source: Source): EsModule {
  const checker = program.getTypeChecker();
  const emitted = new Map<string, string>();
  const keep = (name: string, text: string) => emitted.set(name.replace(/.*\./, ''), text);
  const before = [suffixPrivateMembers(checker), enumsAsObjects(checker), markPureCalls];
  const file = program.getSourceFile(inProject(source.path));
  refuseDiagnostics(program.emit(file, keep, undefined, false, {before}).diagnostics);
  // The link to the map is added last, since later passes append to the code.
  const code = emitted.get('js')!.replace(/\/\/# sourceMappingURL=.*$/, '');
  return {
    code: withoutBuildTags(code),
    sourceMap: mapWithoutBuildTags(emitted.get('map')!, code),
    declarations: withoutBuildTags(emitted.get('ts')!),
  };
}

function translate(
  source: Source,
  sources: Sources,
  closure: Compilation,
  esm: Compilation,
): Translation {
  const {program} = esm;
  const fileAt = (path: string) => program.getSourceFile(inProject(path))!;
  const file = fileAt(source.path);
  refuseDiagnostics([
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ]);
  const exported = exportsOf(program, file);
  enforceSourceRules(file, source, exported, program.getTypeChecker());

  const passes = [
    correctTypes,
    dropInferredTypes,
    dropVoidStatements,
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
  if (source.isBase)
    return {...common, baseCode: shortenTypes(code), part: EMPTY, abstractMethods: []};

  const widened = widenParameters(code, parametersIn(source.path), exported);
  const unlinked = inlinePureCalls(nameBase(unlink(shortenTypes(widened))));
  const script = new Script(markAbstractMethods(unlinked.script.code));
  return {
    ...common,
    abstractMethods: abstractMethodsIn(script.code),
    part: toPart({...unlinked, script}, source.path, (path) => exportsOf(program, fileAt(path))),
  };
}

/** Translates every source, and reports the mistakes of all of them at once. */
export async function translateAll(sources: Sources): Promise<Library> {
  let compilations: [Compilation, Compilation] | undefined;
  const translations = new Map<string, Translation>();
  // Of what a file imports, only the names and types bear on its translation.
  const faces = new Map([...sources].map(([path, {text}]) => [path, hash([path, text])]));
  const mistakes: string[] = [];
  const ordered = new Set<string>();
  for (const source of [...sources.keys()].flatMap((path) => withImports(sources, path, ordered))) {
    const inputs = withImports(sources, source.path).map(({path}) => faces.get(path)!);
    try {
      const translation = await cached([PASSES, ...inputs], () => {
        compilations ??= [
          compile(sources, {module: ts.ModuleKind.CommonJS}, blankNonNullAssertions),
          compile(sources, {module: ts.ModuleKind.ES2020, declaration: true, sourceMap: true}),
        ];
        return translate(source, sources, ...compilations);
      });
      translations.set(source.path, translation);
      const {esm, exported} = translation;
      const withoutDocs = esm.declarations.replace(/\/\*\*[^]*?\*\/\s*/g, '');
      faces.set(source.path, hash([source.path, withoutDocs, JSON.stringify(exported)]));
    } catch (error) {
      if (!(error instanceof BuildError))
        throw new Error(`Could not translate ${source.path}`, {cause: error});
      mistakes.push(error.message);
    }
  }
  if (mistakes.length) throw new BuildError(mistakes.join('\n'));
  return [...sources.values()].map((source) => ({...source, ...translations.get(source.path)!}));
}
