/** Runs tsickle: one TypeScript file in, one JSDoc-annotated goog.module out, named by its path. */
import path from 'node:path';
import * as tsickle from 'tsickle';
import ts from 'typescript';
import {suffixPrivateMembers} from './passes/private-members.js';
import {refuseDiagnostics, type Compilation} from './program.js';
import {fromRoot, inProject} from './project.js';
import {resolveImport, type Source, type Sources} from './sources.js';

// tsickle uses factory overloads that TypeScript 4.8 deprecated, and TypeScript logs each of them.
(ts as unknown as {Debug: {loggingHost: undefined}}).Debug.loggingHost = undefined;

/** tsickle's notices that it wrote `?` for a kind of type that Closure lacks, which is the translation we want. */
const INEXPRESSIBLE =
  /^(should not emit a 'never' type|unhandled type flags: (Intersection|IndexedAccess|Index)|emitting \? for conditional.*|unhandled anonymous type.*|anonymous type has no symbol|omitting inexpressible.*|unable to translate rest args type|unknown index key type)$/;

export function annotate({program, host}: Compilation, sources: Sources, source: Source): string {
  const file = program.getSourceFile(inProject(source.path));
  const warnings: ts.Diagnostic[] = [];
  const tsickleHost: tsickle.TsickleHost = {
    options: program.getCompilerOptions(),
    moduleResolutionHost: host,
    googmodule: true,
    transformTypesToClosure: true,
    // Its header makes today's compiler warn on every file, and hides unknown types.
    generateExtraSuppressions: false,
    shouldSkipTsickleProcessing: (name) => name.endsWith('.d.ts'),
    shouldIgnoreWarningsForPath: () => false,
    logWarning: (warning) =>
      INEXPRESSIBLE.test(String(warning.messageText)) || warnings.push(warning),
    fileNameToModuleId: fromRoot,
    rootDirsRelative: fromRoot,
    pathToModuleName(importer, target) {
      const found = path.isAbsolute(target)
        ? fromRoot(target)
        : resolveImport(fromRoot(importer), target);
      return sources.get(found)?.isBase ? 'goog' : sources.has(found) ? found : target;
    },
  };
  let code = '';
  const transformers = {beforeTs: [suffixPrivateMembers(program.getTypeChecker())]};
  const keep = (_name: string, text: string) => (code = text);
  const {diagnostics} = tsickle.emit(
    program,
    tsickleHost,
    keep,
    file,
    undefined,
    false,
    transformers,
  );
  refuseDiagnostics([...diagnostics, ...warnings]);
  return code;
}
