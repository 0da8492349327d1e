/** @fileoverview Walks the fields of a message, for the serializers. */

import type {FieldDescriptor} from './fielddescriptor.js';
import type {Message} from './message.js';

/** For each field that is set, gives `store` its value as `convert` makes it, or the list of them. */
export function convertFields(
  message: Message,
  convert: (field: FieldDescriptor, value: unknown) => unknown,
  store: (field: FieldDescriptor, converted: any) => unknown,
): void {
  message
    .getDescriptor()
    .getFields()
    .forEach((field) => {
      if (!message.has(field)) return;
      const one = (value: unknown) => convert(field, value);
      store(field, field.isRepeated() ? message.arrayOf(field).map(one) : one(message.get(field)));
    });
}
