/**
 * tsickle annotates every local variable and callback. This removes the annotations that the compiler
 * infers by itself, which would bury the code that people step through.
 */
import type * as acorn from 'acorn';
import {ancestor} from 'acorn-walk';
import {Script} from './script.js';

/** Initializers that say too little about the variable: `[]`, `{}`, `new Map()`, `null`. */
const isVague = (init: acorn.Expression | null | undefined): boolean =>
  !init ||
  ['ArrayExpression', 'ObjectExpression'].includes(init.type) ||
  (init.type === 'Literal' && init.value === null);

export function dropInferredTypes(code: string): string {
  const script = new Script(code);
  const dropCallbackDocs = ({arguments: args}: acorn.CallExpression | acorn.NewExpression) => {
    for (const argument of args) {
      const doc = argument.type.endsWith('FunctionExpression') ? script.docOf(argument) : undefined;
      if (doc && !doc.value.includes('@this')) script.remove(doc);
    }
  };
  ancestor(script.tree, {
    CallExpression: dropCallbackDocs,
    NewExpression: dropCallbackDocs,
    VariableDeclaration(node, _state, ancestors) {
      const doc = script.docOf(node);
      const type = /^\* @type \{(.*)\} $/.exec(doc?.value ?? '')?.[1];
      const {init} = node.declarations[0];
      const saysMore =
        type === '?' || isVague(init) || (init?.type === 'NewExpression' && type?.includes('<'));
      if (doc && type && ancestors.length > 2 && !saysMore) script.remove(doc);
    },
  });
  return script.toString();
}
