/**
 * @fileoverview The base of generated protocol buffer classes.
 * @provide goog.proto2.Message = Message
 */

import {abstractMethod} from '../../base/base.js';
import * as asserts from '../asserts/asserts.js';
import {Descriptor} from './descriptor.js';
import {FieldDescriptor, FieldType} from './fielddescriptor.js';
import type {LazyDeserializer} from './lazydeserializer.js';

export {FieldType} from './fielddescriptor.js';

function checkValue(field: FieldDescriptor, value: unknown): void {
  if (field.getFieldType() === FieldType.ENUM) asserts.assertNumber(value);
  else asserts.assert(Object(value).constructor === field.getNativeType());
}

/** Gives the tag of `field`, which must be one of the fields of `message`. */
function tagIn(message: Message, field: FieldDescriptor | null): number {
  asserts.assert(
    field!.getContainingType() === message.getDescriptor(),
    'The current message does not contain the given field',
  );
  return field!.getTag();
}

function checkSameType(target: Message, source: Message): void {
  asserts.assert(
    target.constructor === source.constructor,
    'The source message must have the same type.',
  );
}

/** Values by tag. The methods with a `$` take tags, and are for generated accessors; the others take descriptors. */
export class Message {
  /** By tag. With a lazy deserializer, a value that has not been written is still serialized. */
  private values_: any = {};
  private readonly fields: {[tag: number]: FieldDescriptor} = this.getDescriptor().getFieldsMap();
  private deserializer: LazyDeserializer | null = null;
  /** What the lazy deserializer has made of the values so far. */
  private decoded: any = null;

  /** Makes the descriptor of `type` from a table of fields by tag, in which 0 describes the type itself. */
  static createDescriptor(type: new () => Message, table: object): Descriptor {
    const entries: any = table;
    const tags = Object.keys(table).filter((tag) => tag !== '0');
    return new Descriptor(
      type,
      entries[0],
      tags.map((tag) => new FieldDescriptor(type, tag, entries[tag])),
    );
  }

  /** Gives the descriptor of its type. Generated classes override this. */
  getDescriptor(): Descriptor {
    return abstractMethod();
  }

  /** Takes over `data`, whose values by tag `deserializer` decodes when they are first read. */
  initializeForLazyDeserializer(deserializer: LazyDeserializer | null, data: any): void {
    this.values_ = data;
    this.deserializer = deserializer;
    this.decoded = {};
  }

  /** Keeps a value for a tag that the type does not have. */
  setUnknown(tag: number, value: unknown): void {
    asserts.assert(!this.fields[tag], 'Field is not unknown in this message');
    if (!(tag >= 1))
      asserts.assert(
        false,
        'Tag %s has value "%s" in descriptor %s',
        tag,
        value,
        this.getDescriptor().getName(),
      );
    asserts.assert(value !== null, 'Value cannot be null');
    this.values_[tag] = value;
  }

  /**
   * Calls `visit` with each tag that the type does not have, and its value. `scope` defaults to the message.
   * @closure param {function(this: T, number, *)} visit
   */
  forEachUnknown<T>(visit: (this: T, tag: number, value: any) => unknown, scope?: T): void {
    for (const key in this.values_) {
      const tag = Number(key);
      if (!this.fields[tag]) visit.call((scope || this) as any, tag, this.values_[key]);
    }
  }

  /** Tells whether `field` is set. */
  has(field: FieldDescriptor | null): boolean {
    return this.has$Value(tagIn(this, field));
  }

  /** Gives the value of `field`, or null; of a repeated one, that at `index`. */
  get(field: FieldDescriptor | null, index?: number): any {
    return this.get$Value(tagIn(this, field), index);
  }

  /** Like `get`, but gives the default of a field that is not set. */
  getOrDefault(field: FieldDescriptor | null, index?: number): any {
    return this.get$ValueOrDefault(tagIn(this, field), index);
  }

  /** Gives the values of a repeated field. */
  arrayOf(field: FieldDescriptor | null): any[] {
    return this.array$Values(tagIn(this, field));
  }

  /** Gives how many values `field` has. */
  countOf(field: FieldDescriptor | null): number {
    return this.count$Values(tagIn(this, field));
  }

  /** Sets a field that is not repeated. */
  set(field: FieldDescriptor | null, value: unknown): void {
    this.set$Value(tagIn(this, field), value);
  }

  /** Adds a value to a repeated field. */
  add(field: FieldDescriptor | null, value: unknown): void {
    this.add$Value(tagIn(this, field), value);
  }

  /** Unsets `field`. */
  clear(field: FieldDescriptor | null): void {
    this.clear$Field(tagIn(this, field));
  }

  // These walk with plain loops: each callback would cost a stack frame for every level of nesting.

  /** Tells whether `other` is of the same class and has equal fields. Unknown tags do not count. */
  equals(other: any): boolean {
    if (!other || other.constructor !== this.constructor) return false;
    const that = other as Message;
    const fields = this.getDescriptor().getFields();
    for (let i = 0; i < fields.length; i++) {
      const field = fields[i];
      const isSet = this.has$Value(field.getTag());
      if (isSet !== that.has$Value(field.getTag())) return false;
      if (!isSet) continue;
      const mine = this.valuesOf(field);
      const theirs = that.valuesOf(field);
      if (mine.length !== theirs.length) return false;
      for (let at = 0; at < mine.length; at++) {
        if (field.isCompositeType() ? !mine[at].equals(theirs[at]) : mine[at] != theirs[at])
          return false;
      }
    }
    return true;
  }

  /** Merges a deep copy of `source` in: lists are appended, messages merged, and other values replaced. */
  mergeFrom(source: Message): void {
    checkSameType(this, source);
    const fields = this.getDescriptor().getFields();
    for (let i = 0; i < fields.length; i++) {
      const field = fields[i];
      const tag = field.getTag();
      if (!source.has$Value(tag)) continue;
      const isMessage = field.isCompositeType();
      const values = source.valuesOf(field);
      // The list grows if `source` is this message.
      for (let at = 0, count = values.length; at < count; at++) {
        const value = values[at];
        if (field.isRepeated()) this.add$Value(tag, isMessage ? value.clone() : value);
        else if (isMessage && this.has$Value(tag)) this.read(tag).mergeFrom(value);
        else this.set$Value(tag, isMessage ? value.clone() : value);
      }
    }
  }

  /** Replaces its contents with a deep copy of the fields of `source`. */
  copyFrom(source: Message): void {
    checkSameType(this, source);
    if (source === this) return;
    this.values_ = {};
    this.decoded &&= {};
    this.mergeFrom(source);
  }

  /**
   * Gives a deep copy of its fields.
   * @closure return {!Message}
   */
  clone(): this {
    const copy: any = new (this.constructor as any)();
    copy.copyFrom(this);
    return copy;
  }

  /** At every depth, puts an empty message in each unset message field; with `includesScalars`, defaults in the others. */
  initDefaults(includesScalars: boolean): void {
    const fields = this.getDescriptor().getFields();
    for (let i = 0; i < fields.length; i++) {
      const field = fields[i];
      const tag = field.getTag();
      const isMessage = field.isCompositeType();
      if (!field.isRepeated() && !this.has$Value(tag) && (isMessage || includesScalars))
        this.write(tag, isMessage ? new (field.getNativeType() as any)() : field.getDefaultValue());
      if (!isMessage) continue;
      const children = this.valuesOf(field);
      for (let at = 0; at < children.length; at++) children[at].initDefaults(includesScalars);
    }
  }

  /** `has`, by tag. */
  has$Value(tag: number): boolean {
    return this.values_[tag] != null;
  }

  /** `get`, by tag. */
  protected get$Value(tag: number, index?: number): any {
    const value = this.read(tag);
    if (!this.fields[tag].isRepeated()) return value;
    const at = index || 0;
    if (!(at >= 0 && at < value.length))
      asserts.assert(
        false,
        'Given index %s is out of bounds.  Repeated field length: %s',
        at,
        value.length,
      );
    return value[at];
  }

  /** `getOrDefault`, by tag. */
  protected get$ValueOrDefault(tag: number, index?: number): any {
    return this.has$Value(tag) ? this.get$Value(tag, index) : this.fields[tag].getDefaultValue();
  }

  /** `arrayOf`, by tag. */
  protected array$Values(tag: number): any[] {
    return this.read(tag) || [];
  }

  /** `countOf`, by tag. */
  protected count$Values(tag: number): number {
    if (!this.has$Value(tag)) return 0;
    return this.fields[tag].isRepeated() ? this.values_[tag].length : 1;
  }

  /** `set`, by tag. */
  protected set$Value(tag: number, value: unknown): void {
    if (asserts.ENABLE_ASSERTS) checkValue(this.fields[tag], value);
    this.write(tag, value);
  }

  /** `add`, by tag. */
  protected add$Value(tag: number, value: unknown): void {
    if (asserts.ENABLE_ASSERTS) checkValue(this.fields[tag], value);
    const list = this.read(tag) || [];
    list.push(value);
    this.write(tag, list);
  }

  /** `clear`, by tag. */
  protected clear$Field(tag: number): void {
    delete this.values_[tag];
    if (this.decoded) delete this.decoded[tag];
  }

  private read(tag: number): any {
    const value = this.values_[tag] ?? null;
    if (value === null || !this.deserializer) return value;
    return (this.decoded[tag] ??= this.deserializer.deserializeField(
      this,
      this.fields[tag],
      value,
    ));
  }

  private write(tag: number, value: unknown): void {
    this.values_[tag] = value;
    if (this.decoded) this.decoded[tag] = value;
  }

  /** Gives the values of a repeated field, or the one value of another. */
  private valuesOf(field: FieldDescriptor): any[] {
    return field.isRepeated() ? this.array$Values(field.getTag()) : [this.read(field.getTag())];
  }
}
