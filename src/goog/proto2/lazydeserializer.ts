/**
 * @fileoverview The base of the serializers that decode a field only when it is read.
 * @provide goog.proto2.LazyDeserializer = LazyDeserializer
 */

import {abstractMethod} from '../../base/base.js';
import type {Descriptor} from './descriptor.js';
import type {FieldDescriptor} from './fielddescriptor.js';
import type {Message} from './message.js';
import {Serializer} from './serializer.js';

/** A subclass supplies `serialize` and `deserializeField`. */
export class LazyDeserializer extends Serializer {
  constructor() {
    super();
  }

  /** Gives a message that takes over `data`, which holds its values by tag. */
  override deserialize(descriptor: Descriptor | null, data: unknown): Message {
    const message = descriptor!.createMessageInstance();
    message.initializeForLazyDeserializer(this, data);
    return message;
  }

  /**
   * Throws: use `deserialize`.
   * @closure return {?}
   */
  override deserializeTo(message: Message | null, data: unknown): void {
    throw new Error('Unimplemented');
  }

  /** Decodes all that `message` holds for `field`. */
  deserializeField(message: Message | null, field: FieldDescriptor | null, data: unknown): unknown {
    return abstractMethod();
  }
}
