/**
 * @fileoverview The base of the classes that write and read messages.
 * @provide goog.proto2.Serializer = Serializer
 */

import {abstractMethod, define} from '../../base/base.js';
import {hasOwn} from '../object/_own.js';
import type {Descriptor} from './descriptor.js';
import {FieldType, type FieldDescriptor} from './fielddescriptor.js';
import {Message} from './message.js';

/** @define Whether an enum value may be given by its name. */
const READS_ENUM_NAMES: boolean = define('goog.proto2.Serializer.DECODE_SYMBOLIC_ENUMS', false);

/** Matches a whole number in decimal. */
export const INTEGER_REGEX: RegExp = /^-?[0-9]+$/;

/** Converts single values as JSON needs. A subclass supplies `serialize` and `deserializeTo`. */
export class Serializer {
  /** Whether an enum value may be given by its name. */
  static readonly DECODE_SYMBOLIC_ENUMS: boolean = READS_ENUM_NAMES;

  /** Gives the serialized form of `message`. */
  serialize(message: Message | null): unknown {
    return abstractMethod();
  }

  /**
   * Reads `data` into `message`.
   * @closure return {?}
   */
  deserializeTo(message: Message | null, data: unknown): unknown {
    return abstractMethod();
  }

  /** Reads `data` as a new message of this type. */
  deserialize(descriptor: Descriptor | null, data: unknown): Message {
    const message = descriptor!.createMessageInstance();
    this.deserializeTo(message, data);
    return message;
  }

  /** Serializes one value of `field`. NaN and the infinities become strings. */
  protected getSerializedValue(field: FieldDescriptor | null, value: unknown): unknown {
    if (field!.isCompositeType()) return this.serialize(value as Message);
    return typeof value === 'number' && !isFinite(value) ? `${value}` : value;
  }

  /** Deserializes one value of `field`. What cannot be converted comes back as it is. */
  protected getDeserializedValue(field: FieldDescriptor | null, value: unknown): unknown {
    const type: any = field!.getNativeType();
    if (field!.isCompositeType())
      return value instanceof Message
        ? value
        : this.deserialize(field!.getFieldMessageType(), value);
    const converts = field!.deserializationConversionPermitted();
    if (typeof value !== 'string')
      return converts && type === String && typeof value === 'number' ? `${value}` : value;

    const number = Number(value);
    if (field!.getFieldType() === FieldType.ENUM) {
      if (Serializer.DECODE_SYMBOLIC_ENUMS && hasOwn(type, value)) return type[value];
      return number > 0 && INTEGER_REGEX.test(value) ? number : value;
    }
    return converts && type === Number && /^(-?(\d+|Infinity)|NaN)$/.test(value) ? number : value;
  }
}
