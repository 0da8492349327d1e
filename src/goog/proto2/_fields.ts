/** @fileoverview Walks the fields of a message, for the serializers. */

import type {FieldDescriptor} from './fielddescriptor.js';
import type {Message} from './message.js';

/** For each field that is set, gives `store` its value as `convert` makes it, or the list of them. */
export function convertFields(
  message: Message,
  convert: (field: FieldDescriptor, value: unknown) => unknown,
  store: (field: FieldDescriptor, converted: any) => unknown,
): void {
  // Plain loops: each callback would cost a stack frame for every level of nesting.
  const fields = message.getDescriptor().getFields();
  for (let i = 0; i < fields.length; i++) {
    const field = fields[i];
    if (!message.has(field)) continue;
    if (field.isRepeated()) {
      const list = message.arrayOf(field).slice();
      for (let at = 0; at < list.length; at++) list[at] = convert(field, list[at]);
      store(field, list);
    } else {
      store(field, convert(field, message.get(field)));
    }
  }
}
