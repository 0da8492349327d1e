/**
 * @fileoverview Describes one field of a message type.
 * @provide goog.proto2.FieldDescriptor = FieldDescriptor
 */

import * as asserts from '../asserts/asserts.js';
import type {Descriptor} from './descriptor.js';
import type {Message} from './message.js';

/** The types of field, numbered as in descriptor.proto. */
export enum FieldType {
  DOUBLE = 1,
  FLOAT,
  INT64,
  UINT64,
  INT32,
  FIXED64,
  FIXED32,
  BOOL,
  STRING,
  GROUP,
  MESSAGE,
  BYTES,
  UINT32,
  ENUM,
  SFIXED32,
  SFIXED64,
  SINT32,
  SINT64,
}

/** The types that JSON carries as either numbers or strings, as a set of bits. */
const WIDE_NUMBERS =
  (1 << FieldType.DOUBLE) |
  (1 << FieldType.FLOAT) |
  (1 << FieldType.INT64) |
  (1 << FieldType.UINT64) |
  (1 << FieldType.SINT64) |
  (1 << FieldType.FIXED64) |
  (1 << FieldType.SFIXED64);

/** What generated code says about a field. `type` is a class, `Number`, `String`, `Boolean` or an enum. */
type FieldMetadata = {
  name: string;
  fieldType: number;
  type: any;
  repeated?: unknown;
  required?: unknown;
  packed?: unknown;
  defaultValue?: unknown;
};

/** A field's tag, name, type and label. */
export class FieldDescriptor {
  private readonly owner: any;
  private readonly tag: any;
  private readonly metadata: FieldMetadata;

  constructor(owner: new () => Message, tag: number | string, metadata: FieldMetadata) {
    asserts.assert(!/\D/.test(`${tag}`));
    this.owner = owner;
    this.tag = tag;
    this.metadata = metadata;
  }

  /** Gives the tag as it was given: `createDescriptor` gives a string of digits. */
  getTag(): number {
    return this.tag;
  }

  /** Gives the name in the .proto file. */
  getName(): string {
    return this.metadata.name;
  }

  /** Gives the descriptor of the message type that has this field. */
  getContainingType(): Descriptor {
    return this.owner.prototype.getDescriptor();
  }

  /** Gives the type in the .proto file. */
  getFieldType(): FieldType {
    return this.metadata.fieldType as any;
  }

  /** Gives the class of the values, or their enum. */
  getNativeType(): object | null {
    return this.metadata.type;
  }

  /** Gives the descriptor of the values of a message or group field. */
  getFieldMessageType(): Descriptor {
    return this.metadata.type.prototype.getDescriptor();
  }

  /** Gives what an unset field reads as. For a message field that is a new, empty message. */
  getDefaultValue(): unknown {
    const {defaultValue, type} = this.metadata;
    if (defaultValue !== undefined) return defaultValue;
    if (type === String) return this.deserializationConversionPermitted() ? '0' : '';
    return type === Number || type === Boolean ? type() : new type();
  }

  /** Tells whether a serialized value may be a string for a number, or the reverse. */
  deserializationConversionPermitted(): boolean {
    return !!((WIDE_NUMBERS >> this.metadata.fieldType) & 1);
  }

  /** Tells whether the values are messages or groups. */
  isCompositeType(): boolean {
    const type = this.getFieldType();
    return type === FieldType.GROUP || type === FieldType.MESSAGE;
  }

  /** Tells whether it holds a list. */
  isRepeated(): boolean {
    return !!this.metadata.repeated;
  }

  /** Tells whether its list is packed on the wire. */
  isPacked(): boolean {
    return !!this.metadata.packed;
  }

  /** Tells whether it must be set. */
  isRequired(): boolean {
    return !!this.metadata.required;
  }

  /** Tells whether it is neither repeated nor required. */
  isOptional(): boolean {
    return !(this.isRequired() || this.isRepeated());
  }
}
