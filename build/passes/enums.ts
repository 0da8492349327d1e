/** Makes enums plain objects from names to values. TypeScript's reverse mappings would double their keys. */
import ts from 'typescript';
import {assignmentOf, dottedName, Script} from './script.js';

/** For tsickle's output: removes each `Color[Color.RED] = 'RED';`. */
export function stripReverseMappings(code: string): string {
  const script = new Script(code);
  for (const statement of script.tree.body) {
    const {left, right} = assignmentOf(statement) ?? {};
    if (left?.type !== 'MemberExpression' || !left.computed || right?.type !== 'Literal') continue;
    if (dottedName(left.property) === `${dottedName(left.object)}.${String(right.value)}`)
      script.remove(statement);
  }
  return script.toString();
}

/** For the ES modules: writes each enum as an object literal, which bundlers can also drop. */
export function enumsAsObjects(checker: ts.TypeChecker): ts.TransformerFactory<ts.SourceFile> {
  const {factory} = ts;
  function valueOf(member: ts.EnumMember): ts.Expression {
    const value = checker.getConstantValue(member);
    if (typeof value === 'string') return factory.createStringLiteral(value);
    return value === undefined ? member.initializer! : factory.createNumericLiteral(value);
  }
  function asObject(statement: ts.Statement): ts.Statement {
    if (!ts.isEnumDeclaration(statement)) return statement;
    const entries = statement.members.map((member) =>
      factory.createPropertyAssignment(member.name, valueOf(member)),
    );
    const object = factory.createObjectLiteralExpression(entries, true);
    const declaration = factory.createVariableDeclaration(
      statement.name.text,
      undefined,
      undefined,
      object,
    );
    const constant = factory.createVariableDeclarationList([declaration], ts.NodeFlags.Const);
    return ts.setTextRange(
      factory.createVariableStatement(ts.getModifiers(statement), constant),
      statement,
    );
  }
  return () => (file) => factory.updateSourceFile(file, file.statements.map(asObject));
}
