/** Marks the calls in top-level initializers as pure, so that bundlers drop constants that are not used. */
import ts from 'typescript';

function markCalls(node: ts.Node): void {
  if (ts.isFunctionLike(node)) return;
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
    ts.addSyntheticLeadingComment(node, ts.SyntaxKind.MultiLineCommentTrivia, ' @__PURE__ ');
  }
  ts.forEachChild(node, markCalls);
}

export const markPureCalls: ts.TransformerFactory<ts.SourceFile> = () => (file) => {
  file.statements.filter(ts.isVariableStatement).forEach(markCalls);
  return file;
};
