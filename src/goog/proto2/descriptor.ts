/**
 * @fileoverview Describes a message type.
 * @provide goog.proto2.Descriptor = Descriptor
 */

import * as asserts from '../asserts/asserts.js';
import type {FieldDescriptor} from './fielddescriptor.js';
import type {Message} from './message.js';
import type {Metadata} from './metadata.js';

/** A message type's names and fields. */
export class Descriptor {
  private readonly type: new () => Message;
  private readonly metadata: Metadata;
  private readonly byTag: {[tag: number]: FieldDescriptor} = {};
  private readonly byName: {[name: string]: FieldDescriptor} = Object.create(null);
  private readonly inOrder: FieldDescriptor[] = [];

  constructor(type: new () => Message, metadata: Metadata, fields: Array<FieldDescriptor> | null) {
    this.type = type;
    this.metadata = metadata;
    fields!.forEach((field) => (this.byTag[field.getTag()] = field));
    // Integer keys come in rising order.
    Object.keys(this.byTag).forEach((tag) => {
      const field = this.byTag[Number(tag)];
      this.inOrder.push(field);
      this.byName[field.getName()] ??= field;
    });
  }

  /** Gives the type's own name, or null. */
  getName(): string | null {
    return this.metadata.name || null;
  }

  /** Gives the name with its package and outer types, or null. */
  getFullName(): string | null {
    return this.metadata.fullName || null;
  }

  /** Gives the descriptor of the type that this one is nested in, or null. */
  getContainingType(): Descriptor | null {
    return this.metadata.containingType?.getDescriptor() ?? null;
  }

  /** Gives a new list of the fields, in the order of their tags. */
  getFields(): FieldDescriptor[] {
    return this.inOrder.slice();
  }

  /** Gives the fields by tag. Do not change it. */
  getFieldsMap(): {[tag: number]: FieldDescriptor} {
    return this.byTag;
  }

  /** Gives the field with this name, or null. */
  findFieldByName(name: string): FieldDescriptor | null {
    return this.byName[name] || null;
  }

  /** Gives the field with this tag, or null. */
  findFieldByTag(tag: number | string): FieldDescriptor | null {
    asserts.assert(!/\D/.test(`${tag}`));
    return this.byTag[parseInt(`${tag}`, 10)] || null;
  }

  /** Gives a new, empty message of this type. */
  createMessageInstance(): Message {
    return new this.type();
  }
}
