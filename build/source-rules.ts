/** Refuses the TypeScript that the passes cannot translate, while its file and line are still known. */
import ts from 'typescript';
import {hasModifier, refuseNode, type Export} from './program.js';
import {BuildError} from './project.js';
import {BASE_RUNTIME, lastSegment, resolveImport, type Source} from './sources.js';

function isInStaticMember(node: ts.Node): boolean {
  const member = ts.findAncestor(node, ts.isClassElement);
  return !!member && hasModifier(member, ts.ModifierFlags.Static);
}

function extendsNative(node: ts.ClassDeclaration, checker: ts.TypeChecker): boolean {
  const parent = node.heritageClauses?.find(
    (clause) => clause.token === ts.SyntaxKind.ExtendsKeyword,
  )?.types[0];
  if (!parent || parent.expression.getText() === 'Error') return false;
  return !!checker.getSymbolAtLocation(parent.expression)?.valueDeclaration?.getSourceFile()
    .isDeclarationFile;
}

function isSuperCallOfError(node: ts.Node): node is ts.CallExpression {
  if (!ts.isCallExpression(node) || node.expression.kind !== ts.SyntaxKind.SuperKeyword)
    return false;
  const [parent] = ts.findAncestor(node, ts.isClassDeclaration)?.heritageClauses?.[0].types ?? [];
  return parent?.getText() === 'Error';
}

function objectionTo(node: ts.Node, source: Source, checker: ts.TypeChecker): string | undefined {
  if (
    ts.isClassExpression(node) ||
    (ts.isClassDeclaration(node) && !ts.isSourceFile(node.parent))
  ) {
    return 'a class must be a top-level declaration, to be lowered.';
  }
  if (ts.isClassDeclaration(node) && extendsNative(node, checker)) {
    return 'a lowered class can extend no built-in class but Error.';
  }
  if (ts.isPrivateIdentifier(node)) return "use 'private' in place of a #name.";
  if (ts.isMetaProperty(node))
    return `${node.getText()} does not exist in a goog.module of lowered classes.`;
  if (ts.isClassStaticBlockDeclaration(node)) return 'a static block cannot be lowered.';
  if (
    [ts.SyntaxKind.SuperKeyword, ts.SyntaxKind.ThisKeyword].includes(node.kind) &&
    isInStaticMember(node)
  ) {
    const owner = ts.findAncestor(node, (up) => ts.isFunctionLike(up) && !ts.isArrowFunction(up));
    if (!owner || ts.isClassLike(owner.parent))
      return 'name the class: the compiler detaches static members.';
  }
  if (ts.isParameterPropertyDeclaration(node, node.parent))
    return 'declare this parameter property as a field.';
  if (ts.isModuleDeclaration(node))
    return "export the members from the file in place of a 'namespace' block.";
  if (ts.isExportAssignment(node))
    return "name the main export in the header: '@provide goog.Name = Name'.";
  if (ts.isBigIntLiteral(node)) return 'the compiler cannot lower a BigInt literal: call BigInt().';
  if (node.kind === ts.SyntaxKind.DeclareKeyword && ts.isSourceFile(node.parent.parent)) {
    return "an ambient declaration would need externs: read the name from 'global', in quotes.";
  }
  if (isSuperCallOfError(node) && node.arguments.length)
    return "Error's constructor cannot be called on a lowered class: set 'message' after 'super()'.";
  if (
    ts.isPropertyDeclaration(node) &&
    node.name.getText().startsWith('MSG_') &&
    !isInStaticMember(node)
  )
    return "an instance field loses its '@desc': make the message static or local.";
  if (ts.isSwitchStatement(node) && node.expression.getText() === 'LOCALE')
    return 'this would keep the default in every locale: locale data is generated.';
  if (source.isBase) return undefined;
  const isVariable =
    ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isBindingElement(node);
  if (isVariable && ['goog', 'exports'].includes(node.name.getText()))
    return `a variable named ${node.name.getText()} would hide the namespaces.`;
  if (ts.isVariableStatement(node) && ts.isSourceFile(node.parent)) {
    const {declarations, flags} = node.declarationList;
    if (declarations.length > 1 || !ts.isIdentifier(declarations[0].name))
      return 'give each top-level variable a statement of its own.';
    if (node.modifiers && !(flags & ts.NodeFlags.Const) && !source.isPublic)
      return 'only a public file can export a variable.';
  }
  if (ts.isImportDeclaration(node)) {
    const target = resolveImport(source.path, (node.moduleSpecifier as ts.StringLiteral).text);
    if (target.startsWith('src/base/') && target !== BASE_RUNTIME)
      return `import base from ${BASE_RUNTIME} alone.`;
  }
  return undefined;
}

export function enforceSourceRules(
  file: ts.SourceFile,
  source: Source,
  exported: Export[],
  checker: ts.TypeChecker,
): void {
  for (const name of [source.main, ...source.further.map(lastSegment)]) {
    if (name && !exported.some((entry) => entry.name === name))
      throw new BuildError(
        `${source.path}:1: the header provides ${name}, but the file does not export it.`,
      );
  }
  const pureTag = source.text.search(/@(closure )?nosideeffects/);
  if (pureTag >= 0) {
    const {line} = file.getLineAndCharacterOfPosition(pureTag);
    throw new BuildError(
      `${source.path}:${line + 1}: older compilers refuse nosideeffects: call pure().`,
    );
  }
  const visit = (node: ts.Node): void => {
    const objection = objectionTo(node, source, checker);
    if (objection) refuseNode(node, objection);
    ts.forEachChild(node, visit);
  };
  ts.forEachChild(file, visit);
}
