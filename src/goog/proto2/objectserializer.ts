/**
 * @fileoverview Messages as plain objects, ready for JSON.
 * @provide goog.proto2.ObjectSerializer = ObjectSerializer
 */

import * as asserts from '../asserts/asserts.js';
import {setOwn} from '../object/_own.js';
import {isNumeric, toCamelCase, toSelectorCase} from '../string/string.js';
import {convertFields} from './_fields.js';
import type {Descriptor} from './descriptor.js';
import {FieldType, type FieldDescriptor} from './fielddescriptor.js';
import type {Message} from './message.js';
import {Serializer} from './serializer.js';

/** What the keys of the objects are. */
export enum KeyOption {
  /** `1` */
  TAG = 0,
  /** `first_name` */
  NAME = 1,
  /** `firstName` */
  CAMEL_CASE_NAME = 2,
}

const isBoolean = (field: FieldDescriptor | null): boolean =>
  field!.getFieldType() === FieldType.BOOL;

/** Writes and reads objects with a key for each field that is set. A tag is always accepted as a key. */
export class ObjectSerializer extends Serializer {
  private readonly keyOption: KeyOption | undefined;
  private readonly writesBooleansAsNumbers: boolean;
  private readonly ignoresUnknownNames: boolean;

  constructor(
    keyOption?: KeyOption,
    writesBooleansAsNumbers?: boolean,
    ignoresUnknownNames?: boolean,
  ) {
    super();
    this.keyOption = keyOption;
    this.writesBooleansAsNumbers = !!writesBooleansAsNumbers;
    this.ignoresUnknownNames = !!ignoresUnknownNames;
  }

  /** Gives an object. Unknown values go under their tags. */
  override serialize(message: Message | null): object {
    const result: any = {};
    convertFields(message!, this.getSerializedValue.bind(this), (field, value) =>
      setOwn(result, this.keyOf(field), value),
    );
    message!.forEachUnknown((tag, value) => value === null || (result[tag] = value));
    return result;
  }

  /**
   * Reads the object `data` into `message`.
   * @closure return {?}
   */
  override deserializeTo(message: Message | null, data: unknown): void {
    const entries: any = data;
    const descriptor = message!.getDescriptor();
    for (const key in entries) {
      const isTag = isNumeric(key);
      const field = isTag ? descriptor.findFieldByTag(key) : this.fieldNamed(descriptor, key);
      if (field) this.readField(message!, field, entries[key]);
      else if (isTag) message!.setUnknown(Number(key), entries[key]);
      else if (!this.ignoresUnknownNames)
        asserts.fail('Failed to find field: %s', this.nameOf(key));
    }
  }

  /** Serializes one value of `field`. */
  protected override getSerializedValue(field: FieldDescriptor | null, value: unknown): unknown {
    const isBit = this.writesBooleansAsNumbers && typeof value === 'boolean' && isBoolean(field);
    return isBit ? Number(value) : super.getSerializedValue(field, value);
  }

  /** Deserializes one value of `field`. A number is accepted for a boolean. */
  protected override getDeserializedValue(field: FieldDescriptor | null, value: unknown): unknown {
    return typeof value === 'number' && isBoolean(field)
      ? !!value
      : super.getDeserializedValue(field, value);
  }

  private keyOf(field: FieldDescriptor): string | number {
    if (this.keyOption === KeyOption.CAMEL_CASE_NAME)
      return toCamelCase(field.getName().replace(/_/g, '-'));
    return this.keyOption === KeyOption.NAME ? field.getName() : field.getTag();
  }

  private nameOf(key: string): string {
    if (this.keyOption === KeyOption.CAMEL_CASE_NAME) return toSelectorCase(key).replace(/-/g, '_');
    asserts.assert(
      this.keyOption === KeyOption.NAME,
      'Key mode %sfor key %s is not 1 nor 2',
      this.keyOption,
      key,
    );
    return key;
  }

  private fieldNamed(descriptor: Descriptor, key: string): FieldDescriptor | undefined {
    // `nameOf` does not undo `keyOf` for a name that has capitals of its own.
    return (
      descriptor.findFieldByName(this.nameOf(key)) ||
      descriptor.getFields().filter((field) => this.keyOf(field) === key)[0]
    );
  }

  private readField(message: Message, field: FieldDescriptor, data: any): void {
    if (field.isRepeated()) {
      asserts.assert(Array.isArray(data), 'Value for repeated field %s must be an array.', field);
      for (let i = 0; i < data.length; i++)
        message.add(field, this.getDeserializedValue(field, data[i]));
    } else {
      asserts.assert(
        !Array.isArray(data),
        'Value for non-repeated field %s must not be an array.',
        field,
      );
      message.set(field, this.getDeserializedValue(field, data));
    }
  }
}
