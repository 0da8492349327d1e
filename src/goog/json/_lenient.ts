/** @fileoverview Reading what JavaScript accepts and JSON nearly does, without evaluating it. */

import {setOwn} from '../object/_own.js';

function isScalar(token: string): boolean {
  if (token[0] !== '"') return /^(true|false|null|-?\d+(\.\d*)?([eE][-+]?\d+)?)$/.test(token);
  // What is left without the escapes may have a tab, but no other control or line end.
  return (
    token.length > 1 && !/[^\t -\uffff]|[\\\u2028\u2029]/.test(token.replace(/\\["\\/bfnrtu]/g, ''))
  );
}

/** The tokens of `text`, or null unless it has only JSON's, in an order that could run no code. */
export function tokenize(text: string): string[] | null {
  const pattern = /"[^"\\]*(?:\\.[^"\\]*)*"|[\w.+-]+|\S/g;
  const tokens: string[] = [];
  let previous = ',';
  for (let match; (match = pattern.exec(text)); previous = match[0]) {
    const token = match[0];
    const isAfterScalar = !'[]{}:,'.includes(previous);
    const fits =
      token === '['
        ? '[:,'.includes(previous)
        : ']}:,'.includes(token) || (!isAfterScalar && (token === '{' || isScalar(token)));
    if (!fits) return null;
    tokens.push(token);
  }
  return tokens.length ? tokens : null;
}

function expect(holds: unknown): void {
  if (!holds) throw new SyntaxError();
}

function readString(token: string): string {
  return token
    .slice(1, -1)
    .replace(/\\u([\da-fA-F]{4}|\{[\da-fA-F]+\})|\\(.)/g, (escape, hex, letter) => {
      if (hex) return String.fromCodePoint(parseInt(hex.replace('{', ''), 16));
      expect(letter !== 'u');
      return '\b\f\n\r\t'['bfnrt'.indexOf(letter)] || letter;
    });
}

function readScalar(token: string): unknown {
  if (token[0] === '"') return readString(token);
  if (token === 'true' || token === 'false') return token === 'true';
  expect(/^(null|-?(0(?!\d)|[1-9]))/.test(token));
  return token === 'null' ? null : Number(token);
}

/**
 * Builds the value that the tokens spell, or throws. Beyond JSON, it takes trailing commas, holes,
 * bare numbers as keys, `1.`, tabs in strings, and a list of values, of which the last counts.
 */
export function assemble(tokens: string[]): unknown {
  const outer: any[] = [];
  let holder: any = [];
  let isAfterValue = false;
  for (let at = 0; at < tokens.length; at++) {
    let token = tokens[at];
    const isArray = Array.isArray(holder);
    if (token === ',') {
      expect(isAfterValue || (isArray && outer.length));
      if (!isAfterValue) (holder as any).length++;
      isAfterValue = false;
    } else if (token === (isArray ? ']' : '}')) {
      expect((holder = outer.pop()));
      isAfterValue = true;
    } else {
      expect(!isAfterValue && (isArray || (token[0] !== '-' && tokens[at + 1] === ':')));
      const key = isArray ? (holder as any).length : readScalar(token);
      if (!isArray) token = tokens[(at += 2)];
      isAfterValue = token !== '[' && token !== '{';
      const value = setOwn(
        holder as any,
        key,
        isAfterValue ? readScalar(token) : token === '[' ? [] : {},
      );
      if (!isAfterValue) {
        outer.push(holder);
        holder = value;
      }
    }
  }
  expect(isAfterValue && !outer.length);
  return (holder as any).pop();
}
