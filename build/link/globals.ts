/** Declares the globals that a source makes at run time, such as `assertEquals`, so that the compiler knows them. */
import {
  parse,
  type CallExpression,
  type Literal,
  type ObjectExpression,
  type Property,
} from 'acorn';
import type {Source} from '../sources.js';

/** Only a script can declare a global. */
export const definesGlobals = ({text}: Source): boolean => /^defineGlobals\(/m.test(text);

/** A variable for each key, if the linked `statement` is a call of `defineGlobals`. */
export function globalVariables(statement: string): string[] {
  if (!/^[\w$.]+defineGlobals\(/m.test(statement)) return [];
  const [call] = parse(statement, {ecmaVersion: 'latest'}).body;
  if (call.type !== 'ExpressionStatement') return [];
  const [values] = (call.expression as CallExpression).arguments as [ObjectExpression];
  return (values.properties as Property[]).map(
    ({key, value}) =>
      `var ${String((key as Literal).value)} = ${statement.slice(value.start, value.end)};`,
  );
}
