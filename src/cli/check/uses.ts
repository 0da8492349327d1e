/** Finds the global dotted names that a file reads. */
import {requiredBy, topStatements} from '../analysis/names.js';
import {
  dottedName,
  isFunction,
  keyOf,
  walk,
  type Node,
  type Path,
  type Syntax,
} from '../analysis/syntax.js';

export interface Use {
  /** With any `goog.require` alias spelled out. */
  name: string;
  /** Whether it was reached through such an alias, and so is required. */
  isImported: boolean;
  node: Node;
}

/** The variables that a pattern or a declaration's name binds. */
function boundBy(pattern: Node | null | undefined): string[] {
  const names: string[] = [];
  if (!pattern) return names;
  walk(pattern, ({node, up}) => {
    const isKey = up?.node.type === 'Property' && up.node.value !== node;
    const isDefault = up?.node.type === 'AssignmentPattern' && up.node.right === node;
    if (node.type === 'Identifier' && !isKey && !isDefault) names.push(node.name);
    return !isDefault;
  });
  return names;
}

/** How many times the file declares each variable, in any scope. */
function countDeclarations({tree}: Syntax): Map<string, number> {
  const counts = new Map<string, number>();
  walk(tree, ({node}) => {
    const patterns = [
      ...('id' in node ? [node.id] : []),
      ...(isFunction(node) ? node.params : []),
      ...('param' in node ? [node.param] : []),
      ...('local' in node && node.type.startsWith('Import') ? [node.local] : []),
    ];
    for (const name of patterns.flatMap(boundBy)) counts.set(name, (counts.get(name) ?? 0) + 1);
  });
  return counts;
}

/** Tells whether code that tests for the name, or defines it, could rightly find it absent. */
function mayBeAbsent({node, up}: Path): boolean {
  const parent = up?.node;
  if (parent?.type === 'AssignmentExpression') return parent.left === node;
  return parent?.type === 'UnaryExpression'
    ? ['typeof', 'delete'].includes(parent.operator)
    : parent?.type === 'ExpressionStatement';
}

export function usesIn(syntax: Syntax): Use[] {
  const uses: Use[] = [];
  const declared = countDeclarations(syntax);
  const aliases = new Map<string, string>();
  for (const statement of topStatements(syntax)) {
    for (const {id, init} of statement.type === 'VariableDeclaration'
      ? statement.declarations
      : []) {
      const namespace = requiredBy(init);
      // A name that is declared twice may be another variable wherever it is used.
      if (namespace && id.type === 'Identifier' && declared.get(id.name) === 1)
        aliases.set(id.name, namespace);
      for (const node of namespace && id.type === 'ObjectPattern' ? id.properties : []) {
        if (keyOf(node)) uses.push({name: `${namespace}.${keyOf(node)}`, isImported: true, node});
      }
    }
  }
  walk(syntax.tree, (path) => {
    const written = path.node.type === 'MemberExpression' ? dottedName(path.node) : undefined;
    if (!written) return true;
    const [root, ...keys] = written.split('.');
    if (mayBeAbsent(path)) keys.pop();
    const isGlobal = root === 'goog' || !declared.has(root);
    if (aliases.has(root) || isGlobal)
      uses.push({
        name: [aliases.get(root) ?? root, ...keys].join('.'),
        isImported: aliases.has(root),
        node: path.node,
      });
    return false;
  });
  return uses;
}
