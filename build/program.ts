/** The TypeScript 4.9 programs that the outputs are emitted from. tsickle works with no later version. */
import ts from 'typescript';
import {BuildError, fromRoot, inProject, ROOT} from './project.js';
import type {Sources} from './sources.js';

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2020,
  lib: ['lib.es2020.d.ts', 'lib.dom.d.ts', 'lib.dom.iterable.d.ts'],
  moduleResolution: ts.ModuleResolutionKind.NodeJs,
  newLine: ts.NewLineKind.LineFeed,
  rootDir: inProject('src'),
  types: [],
  skipLibCheck: true,
};

const libFiles = new Map<string, ts.SourceFile | undefined>();

export interface Compilation {
  program: ts.Program;
  host: ts.CompilerHost;
}

/** `edit` may change each file's text before it is parsed. */
export function compile(
  sources: Sources,
  overrides: ts.CompilerOptions,
  edit = (text: string) => text,
): Compilation {
  const options = {...OPTIONS, ...overrides};
  const disk = ts.createCompilerHost(options, true);
  const host: ts.CompilerHost = {
    ...disk,
    directoryExists: () => true,
    fileExists: (file) => sources.has(fromRoot(file)),
    getSourceFile(file, version) {
      const source = sources.get(fromRoot(file));
      if (source) return ts.createSourceFile(file, edit(source.text), version, true);
      if (!libFiles.has(file)) libFiles.set(file, disk.getSourceFile(file, version));
      return libFiles.get(file);
    },
  };
  const roots = [...sources.keys()].map((file) => inProject(file));
  return {program: ts.createProgram(roots, options, host), host};
}

export function refuseDiagnostics(diagnostics: readonly ts.Diagnostic[]): void {
  if (!diagnostics.length) return;
  const host = {
    getCanonicalFileName: String,
    getCurrentDirectory: () => ROOT,
    getNewLine: () => '\n',
  };
  throw new BuildError(ts.formatDiagnostics(diagnostics, host).trimEnd());
}

export function refuseNode(node: ts.Node, cause: string): never {
  const file = node.getSourceFile();
  const {line} = file.getLineAndCharacterOfPosition(node.getStart());
  throw new BuildError(`${fromRoot(file.fileName)}:${line + 1}: ${cause}`);
}

export const hasModifier = (node: ts.Node, flag: ts.ModifierFlags): boolean =>
  !!(ts.getCombinedModifierFlags(node as ts.Declaration) & flag);

export interface Export {
  name: string;
  /** Its name where it is declared. */
  localName: string;
  /** The path of the source that declares it. */
  declaredIn: string;
  kind: 'value' | 'interface' | 'type';
  isEnum: boolean;
  /** Whether it is an `export let`. */
  isWritable: boolean;
  /** The static fields of a class that users may assign. */
  writableStatics: string[];
}

const isLet = (declaration: ts.Node | undefined): boolean =>
  !!declaration && !!(ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Let);

function writableStaticsOf(declaration: ts.Node | undefined): string[] {
  const {Private, Readonly, Static} = ts.ModifierFlags;
  return (declaration && ts.isClassDeclaration(declaration) ? [...declaration.members] : [])
    .filter(ts.isPropertyDeclaration)
    .filter((field) => hasModifier(field, Static) && !hasModifier(field, Private | Readonly))
    .map(({name}) => name.getText());
}

/** What `file` exports, with re-exports followed to their declarations. */
export function exportsOf(program: ts.Program, file: ts.SourceFile): Export[] {
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(file);
  return (module ? checker.getExportsOfModule(module) : []).map((exported) => {
    const symbol =
      exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const typeKind = symbol.flags & ts.SymbolFlags.Interface ? 'interface' : 'type';
    return {
      name: exported.name,
      localName: symbol.name,
      declaredIn: fromRoot((symbol.declarations?.[0].getSourceFile() ?? file).fileName),
      kind: symbol.flags & ts.SymbolFlags.Value ? 'value' : typeKind,
      isEnum: !!(symbol.flags & ts.SymbolFlags.Enum),
      isWritable: isLet(symbol.valueDeclaration),
      writableStatics: writableStaticsOf(symbol.valueDeclaration),
    };
  });
}
