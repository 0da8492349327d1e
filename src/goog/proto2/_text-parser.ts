/** @fileoverview Reads the text format. */

import {hasOwn} from '../object/_own.js';
import {Kind, Mistake, Tokens} from './_text-tokens.js';
import {FieldType, type FieldDescriptor} from './fielddescriptor.js';
import type {Message} from './message.js';

/** A message whose closing bracket is still to come. One that is being skipped has neither `message` nor `field`. */
type Frame = {message: Message | null; field: FieldDescriptor | null; closer: string};

function readNumber(tokens: Tokens): number {
  const text = tokens.take(Kind.NUMBER, 'number');
  return text[1] === 'x' ? Number(text) : parseFloat(text);
}

function readFloat(tokens: Tokens): number {
  if (tokens.kind !== Kind.IDENTIFIER) return readNumber(tokens);
  const word = tokens.take(Kind.IDENTIFIER, 'identifier');
  if (/^nanf?$/i.test(word)) return NaN;
  if (/^-?inf(inity)?f?$/i.test(word)) return word[0] === '-' ? -Infinity : Infinity;
  throw new Mistake('Expected token type: number');
}

/** Adjacent literals are one string. Their escapes are JSON's, with `\xHH` and `\0`. */
function readString(tokens: Tokens): string {
  const asJson = (escape: string, hex?: string) =>
    hex ? `\\u00${hex}` : escape === '\\0' ? '\\u0000' : escape;
  let text = '';
  do
    text += JSON.parse(
      tokens.take(Kind.STRING, 'string').replace(/\\(?:x([\da-fA-F]{2})|0(?!\d)|\\)/g, asJson),
    );
  while (tokens.kind === Kind.STRING);
  return text;
}

function readScalar(tokens: Tokens, field: FieldDescriptor): unknown {
  const type: any = field.getNativeType();
  switch (field.getFieldType()) {
    case FieldType.STRING:
    case FieldType.BYTES:
      return readString(tokens);
    case FieldType.FLOAT:
    case FieldType.DOUBLE:
      return readFloat(tokens);
    case FieldType.BOOL: {
      const word = tokens.take(Kind.IDENTIFIER, 'identifier');
      if (word !== 'true' && word !== 'false') throw new Mistake(`Unknown type for bool: ${word}`);
      return word === 'true';
    }
    case FieldType.ENUM: {
      if (tokens.kind === Kind.NUMBER) return readNumber(tokens);
      const name = tokens.take(Kind.IDENTIFIER, 'identifier');
      if (!hasOwn(type, name)) throw new Mistake(`Unknown enum value: ${name}`);
      return type[name];
    }
    default:
      return type === String ? tokens.take(Kind.NUMBER, 'number') : readNumber(tokens);
  }
}

function skipScalar(tokens: Tokens): void {
  if (tokens.kind !== Kind.STRING)
    tokens.take(tokens.kind === Kind.NUMBER ? Kind.NUMBER : Kind.IDENTIFIER, 'value');
  else while (tokens.kind === Kind.STRING) tokens.take(Kind.STRING, 'string');
}

function store(message: Message, field: FieldDescriptor, value: unknown): void {
  if (field.isRepeated()) message.add(field, value);
  else message.set(field, value);
}

/** Reads a field up to its end; or, if it holds a message, up to the opening bracket, and gives its frame. */
function readField(tokens: Tokens, message: Message | null, skipsUnknown: boolean): Frame | null {
  if (tokens.kind !== Kind.IDENTIFIER) throw new Mistake('Missing field name');
  const name = tokens.take(Kind.IDENTIFIER, 'identifier');
  const field = message && message.getDescriptor().findFieldByName(name);
  if (!field && !skipsUnknown) throw new Mistake(`Unknown field: ${name}`);

  if (field && !field.isCompositeType()) tokens.expect(':');
  else {
    tokens.accept(':');
    const closer = tokens.accept('<') ? '>' : tokens.accept('{') ? '}' : '';
    if (closer)
      return {message: field && field.getFieldMessageType().createMessageInstance(), field, closer};
    if (field) tokens.expect('{');
  }
  const isList = (!field || field.isRepeated()) && tokens.accept('[');
  for (;;) {
    if (field) store(message!, field, readScalar(tokens, field));
    else skipScalar(tokens);
    if (!isList || tokens.accept(']')) return null;
    tokens.expect(',');
  }
}

function readMessage(tokens: Tokens, root: Message | null, skipsUnknown: boolean): void {
  const open: Frame[] = [{message: root, field: null, closer: ''}];
  while (open.length > 1 || !tokens.isAtClose()) {
    const {message, field, closer} = open[open.length - 1];
    if (tokens.isAtClose()) {
      tokens.expect(closer);
      open.pop();
      if (field) store(open[open.length - 1].message!, field, message);
    } else {
      const nested = readField(tokens, message, skipsUnknown);
      if (nested) {
        open.push(nested);
        continue;
      }
    }
    if (!tokens.accept(',')) tokens.accept(';');
  }
  if (tokens.kind !== Kind.END) throw new Mistake('Expected END token');
}

/** Reads the text format into a message. */
export class Parser {
  private error: string | null = null;

  /** Reads `text` into `message`, and tells whether all of it was valid. Fields before a mistake stay. */
  parse(message: Message | null, text: string, skipsUnknownFields?: boolean): boolean {
    this.error = null;
    try {
      readMessage(new Tokens(text), message, !!skipsUnknownFields);
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      this.error = error.text;
    }
    return !this.error;
  }

  /** Gives what was wrong with the latest text, or null. */
  getError(): string | null {
    return this.error;
  }
}
