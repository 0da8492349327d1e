/**
 * @fileoverview Messages in the protocol buffer text format.
 * @provide goog.proto2.TextFormatSerializer = TextFormatSerializer
 */

import {isObject} from '../../base/base.js';
import * as asserts from '../asserts/asserts.js';
import {quote} from '../string/string.js';
import {Parser} from './_text-parser.js';
import {FieldType, type FieldDescriptor} from './fielddescriptor.js';
import {Message} from './message.js';
import {Serializer} from './serializer.js';

export {Parser} from './_text-parser.js';

/** A digit after `\0` would make it an octal escape. */
const literal = (text: string): string =>
  quote(text).replace(/\\(\\|0(?=\d))/g, (escape) => (escape === '\\0' ? '\\x00' : escape));

/** Writes and reads `name: value` lines, with nested messages in braces. */
export class TextFormatSerializer extends Serializer {
  private readonly skipsUnknownFields: boolean;
  private readonly writesEnumNumbers: boolean;

  constructor(skipsUnknownFields?: boolean, writesEnumNumbers?: boolean) {
    super();
    this.skipsUnknownFields = !!skipsUnknownFields;
    this.writesEnumNumbers = !!writesEnumNumbers;
  }

  /** Gives the text. Unknown values come last, under their tags. */
  override serialize(message: Message | null): string {
    return this.writeMessage(message!, '');
  }

  /** Reads the text `data` into `message`. Gives what was wrong with it, or null. */
  override deserializeTo(message: Message | null, data: unknown): string | null {
    const parser = new Parser();
    parser.parse(message, (data as object).toString(), this.skipsUnknownFields);
    return parser.getError();
  }

  private writeMessage(message: Message, indent: string): string {
    let text = '';
    const fields = message.getDescriptor().getFields();
    for (let i = 0; i < fields.length; i++) {
      const field = fields[i];
      for (let at = 0; at < message.countOf(field); at++) {
        const value = message.get(field, at);
        text += field.isCompositeType()
          ? this.writeBlock(field.getName(), value, indent)
          : `${indent}${field.getName()}: ${this.writeScalar(field, value)}\n`;
      }
    }
    message.forEachUnknown((tag, value) => (text += this.writeUnknown(tag, value, indent)));
    return text;
  }

  private writeScalar(field: FieldDescriptor, value: unknown): string {
    const type = field.getFieldType();
    if (type === FieldType.STRING || type === FieldType.BYTES) return literal(String(value));
    const names: any =
      type === FieldType.ENUM && !this.writesEnumNumbers ? field.getNativeType() : null;
    for (const name in names) if (names[name] == value) return name;
    return String(value);
  }

  /** `value` is a message, or an object of unknown values by tag. */
  private writeBlock(label: string | number, value: any, indent: string): string {
    const inner = `${indent}  `;
    let body = '';
    if (value instanceof Message) body = this.writeMessage(value, inner);
    else {
      for (const key in value) {
        asserts.assert(!isNaN(parseInt(key, 10)));
        body += this.writeUnknown(parseInt(key, 10), value[key], inner);
      }
    }
    return `${indent}${label} {\n${body}${indent}}\n`;
  }

  private writeUnknown(tag: number, value: any, indent: string): string {
    if (value == null) return '';
    if (Array.isArray(value))
      return value.map((item) => this.writeUnknown(tag, item, indent)).join('');
    if (isObject(value)) return this.writeBlock(tag, value, indent);
    return `${indent}${tag}: ${typeof value === 'string' ? literal(value) : value}\n`;
  }
}
