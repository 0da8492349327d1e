/**
 * @fileoverview Making and comparing `goog.proto2` messages.
 * @provide goog.testing.proto2
 */

import type {FieldDescriptor} from '../../proto2/fielddescriptor.js';
import {Message} from '../../proto2/message.js';
import {KeyOption, ObjectSerializer} from '../../proto2/objectserializer.js';
import {raiseException} from '../asserts.js';

function compareField(
  expected: Message,
  actual: Message,
  field: FieldDescriptor,
  path: string,
): string {
  const isSet = expected.has(field);
  if (isSet !== actual.has(field)) return `${path} should ${isSet ? '' : 'not '}be present`;
  const [count, found] = [expected.countOf(field), actual.countOf(field)];
  if (count !== found) return `${path} should have ${count} items, but has ${found}`;
  for (let at = 0; at < count; at++) {
    const place = field.isRepeated() ? `${path}[${at}]` : path;
    const [wanted, got]: any[] = [expected.get(field, at), actual.get(field, at)];
    const difference = field.isCompositeType()
      ? firstDifference(wanted, got, `${place}/`)
      : wanted == got
        ? ''
        : `${place} should be ${wanted}, but was ${got}`;
    if (difference) return difference;
  }
  return '';
}

function firstDifference(expected: Message, actual: Message, prefix: string): string {
  for (const field of expected.getDescriptor().getFields()) {
    const difference = compareField(expected, actual, field, prefix + field.getName());
    if (difference) return difference;
  }
  return '';
}

function objectionTo(expected: Message, actual: Message): string {
  const both = [expected, actual];
  if (!both.every((one) => one instanceof Message))
    return 'Bad arguments were passed to goog.testing.proto2.assertEquals';
  return expected.constructor === actual.constructor
    ? firstDifference(expected, actual, '')
    : `Message type mismatch: ${both.map((one) => one.getDescriptor().getFullName()).join(' != ')}`;
}

/** Two messages must have the same type and known fields. A failure names the first field that differs. */
export function assertEquals(expected: Message, actual: Message, comment?: string): void {
  const objection = objectionTo(expected, actual);
  if (objection) raiseException(comment || '', objection);
}

/** A message with the values of `fields`, whose keys are the names in the `.proto` file. */
export function fromObject<T>(type: new () => T, fields: object): T {
  const message: any = new type();
  new ObjectSerializer(KeyOption.NAME).deserializeTo(message, fields);
  return message;
}
