/**
 * @fileoverview Messages as arrays, with each value at the index of its tag.
 * @provide goog.proto2.PbLiteSerializer = PbLiteSerializer
 */

import * as asserts from '../asserts/asserts.js';
import {convertFields} from './_fields.js';
import type {Descriptor} from './descriptor.js';
import {FieldType, type FieldDescriptor} from './fielddescriptor.js';
import {LazyDeserializer} from './lazydeserializer.js';
import type {Message} from './message.js';

/** Writes and lazily reads the PB-Lite format, in which booleans are 0 and 1. */
export class PbLiteSerializer extends LazyDeserializer {
  /** Without an initializer, since subclasses often do not call this constructor. */
  declare private isZeroIndexed: boolean | undefined;

  constructor() {
    super();
  }

  /** Sets whether tag 1 is at index 0. */
  setZeroIndexed(isZeroIndexed: boolean): void {
    this.isZeroIndexed = isZeroIndexed;
  }

  /** Gives a sparse array. */
  override serialize(message: Message | null): any[] {
    const slots: unknown[] = [];
    const put = (tag: number, value: unknown) =>
      (slots[this.isZeroIndexed ? tag - 1 : tag] = value);
    convertFields(message!, this.getSerializedValue.bind(this), (field, value) =>
      put(field.getTag(), value),
    );
    message!.forEachUnknown(put);
    return slots;
  }

  /** Gives a message that takes over the array `data`. */
  override deserialize(descriptor: Descriptor | null, data: unknown): Message {
    if (!this.isZeroIndexed) return super.deserialize(descriptor, data);
    const slots: any = data;
    const byTag: unknown[] = [];
    for (const index in slots) byTag[Number(index) + 1] = slots[index];
    return super.deserialize(descriptor, byTag);
  }

  /** Decodes all that `message` holds for `field`. */
  override deserializeField(
    message: Message | null,
    field: FieldDescriptor | null,
    data: unknown,
  ): unknown {
    if (data == null) return data;
    if (!field!.isRepeated()) return this.getDeserializedValue(field, data);
    asserts.assert(Array.isArray(data), 'Value must be array: %s', data);
    return (data as unknown[]).map((value: unknown) => this.getDeserializedValue(field, value));
  }

  /** Serializes one value of `field`. */
  protected override getSerializedValue(field: FieldDescriptor | null, value: unknown): unknown {
    return field!.getFieldType() === FieldType.BOOL
      ? Number(!!value)
      : super.getSerializedValue(field, value);
  }

  /** Deserializes one value of `field`. */
  protected override getDeserializedValue(field: FieldDescriptor | null, value: unknown): unknown {
    if (field!.getFieldType() !== FieldType.BOOL) return super.getDeserializedValue(field, value);
    asserts.assert(
      typeof value === 'boolean' || typeof value === 'number',
      'Value is expected to be a number or boolean',
    );
    return !!value;
  }
}
