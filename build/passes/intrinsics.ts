/** Writes what the compiler must see in one exact form: the names of base.js, and values that it may drop. */
import {simple} from 'acorn-walk';
import {dottedName, expressionOf, Script} from './script.js';
import {renameMembers, type Unlinked} from './unlink.js';

/** Exports `pure`, whose calls are replaced here. */
export const PURE = 'src/goog/reflect/_pure.ts';

/** Spells each import from base.js as a member of `goog`. */
export function nameBase(unlinked: Unlinked): Unlinked {
  renameMembers(unlinked.script, (alias, member) => {
    if (!member || unlinked.aliases.get(alias) !== 'goog') return undefined;
    // The compiler knows this one only as a global.
    return member === 'COMPILED' ? member : `goog.${member}`;
  });
  return {...unlinked, script: new Script(unlinked.script.toString())};
}

/** Turns `pure(make)` into a call of a `valueOf` method, which every compiler takes to have no effect. */
export function inlinePureCalls(unlinked: Unlinked): Unlinked {
  const {script, aliases, requires} = unlinked;
  if (!requires.has(PURE)) return unlinked;
  simple(script.tree, {
    CallExpression({callee, start, end}) {
      if (aliases.get(dottedName(callee)?.split('.')[0] ?? '') !== PURE) return;
      script.replace({start, end: callee.end + 1}, '/** @type {?} */ ({valueOf: ');
      script.replace({start: end - 1, end}, '}).valueOf()');
    },
  });
  return {
    ...unlinked,
    script: new Script(script.toString()),
    requires: new Set([...requires].filter((file) => file !== PURE)),
  };
}

/** Drops the `void` of a statement `void promise.then(…)`, which compilers up to 20230802 warn about. */
export function dropVoidStatements(code: string): string {
  const script = new Script(code);
  simple(script.tree, {
    ExpressionStatement(statement) {
      const node = expressionOf(statement);
      if (node?.type === 'UnaryExpression' && node.operator === 'void')
        script.edits.remove(node.start, node.start + 'void '.length);
    },
  });
  return script.toString();
}
