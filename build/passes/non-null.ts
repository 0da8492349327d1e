import ts from 'typescript';

/**
 * Blanks the `!` of each `value!.member`, `value![key]` and `value!()` before tsickle sees it.
 * tsickle would write a cast there, which Closure does not need and which buries the code.
 */
export function blankNonNullAssertions(text: string): string {
  if (!/![.[(]/.test(text)) return text;
  const characters = text.split('');
  const visit = (node: ts.Node): void => {
    const isUse =
      ts.isPropertyAccessExpression(node) ||
      ts.isElementAccessExpression(node) ||
      ts.isCallExpression(node);
    if (isUse && ts.isNonNullExpression(node.expression)) characters[node.expression.end - 1] = ' ';
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('source.ts', text, ts.ScriptTarget.ES2020));
  return characters.join('');
}
