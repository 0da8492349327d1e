/** Refuses the TypeScript that the passes cannot translate, while its file and line are still known. */
import ts from 'typescript';
import {hasModifier, refuseNode} from './program.js';
import {BASE_RUNTIME, resolveImport, type Source} from './sources.js';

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
  if (source.isBase) return undefined;
  if (
    ts.isVariableStatement(node) &&
    node.modifiers &&
    !(node.declarationList.flags & ts.NodeFlags.Const)
  ) {
    return 'the exports of a goog.module are constant.';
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
  checker: ts.TypeChecker,
): void {
  const visit = (node: ts.Node): void => {
    const objection = objectionTo(node, source, checker);
    if (objection) refuseNode(node, objection);
    ts.forEachChild(node, visit);
  };
  ts.forEachChild(file, visit);
}
