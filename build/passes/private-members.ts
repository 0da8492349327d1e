/**
 * Gives private members a suffix, so that they cannot collide with the fields of users' subclasses,
 * which were written against other private names. A name that ends in `_` is left as it is: those
 * are the ones that outside code is known to reach for. So is a message, whose id comes from its name.
 */
import ts from 'typescript';
import {hasModifier, refuseNode} from '../program.js';

export const privateName = (name: string): string =>
  /_$|\bMSG_\w+$/.test(name) ? name : `${name}$_`;

const isPrivate = (symbol: ts.Symbol | undefined): boolean =>
  !!symbol?.valueDeclaration &&
  ts.isClassElement(symbol.valueDeclaration) &&
  hasModifier(symbol.valueDeclaration, ts.ModifierFlags.Private);

export function suffixPrivateMembers(
  checker: ts.TypeChecker,
): ts.TransformerFactory<ts.SourceFile> {
  function namesPrivateMember(name: ts.Identifier): boolean {
    const {parent} = name;
    if (ts.isBindingElement(parent) && ts.isObjectBindingPattern(parent.parent)) {
      const isKey = (parent.propertyName ?? parent.name) === name;
      if (isKey && isPrivate(checker.getTypeAtLocation(parent.parent).getProperty(name.text))) {
        refuseNode(name, 'read a private member with a dot, not by destructuring.');
      }
    }
    const isMember =
      (ts.isPropertyAccessExpression(parent) || ts.isClassElement(parent)) && parent.name === name;
    return isMember && isPrivate(checker.getSymbolAtLocation(name));
  }

  return (context) => (file) => {
    const visit = (node: ts.Node): ts.Node => {
      const original = ts.getParseTreeNode(node);
      return original &&
        ts.isIdentifier(original) &&
        ts.isIdentifier(node) &&
        namesPrivateMember(original)
        ? context.factory.createIdentifier(privateName(original.text))
        : ts.visitEachChild(node, visit, context);
    };
    return ts.visitEachChild(file, visit, context);
  };
}
