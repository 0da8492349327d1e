import ts from 'typescript';
import {hasModifier} from './program.js';

/** Tells whether code outside the library could read or write `member`. */
function isVisible(member: ts.Node): boolean {
  if (ts.isClassElement(member) && ts.isClassLike(member.parent))
    return !hasModifier(member, ts.ModifierFlags.Private);
  if (ts.isTypeElement(member) || ts.isEnumMember(member)) return true;
  // The keys of a constant table. An object made in a function has a declared type to name its keys.
  return ts.isObjectLiteralElement(member) && !ts.findAncestor(member.parent, ts.isFunctionLike);
}

/** The names of the members, option keys, enum keys and table keys that `file` declares. */
export function propertyNamesIn(file: ts.SourceFile): string[] {
  const names = new Set<string>();
  const visit = (node: ts.Node): void => {
    const {name} = node as ts.NamedDeclaration;
    if (name && ts.isIdentifier(name) && isVisible(node)) names.add(name.text);
    ts.forEachChild(node, visit);
  };
  visit(file);
  return [...names];
}
