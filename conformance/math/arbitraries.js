import fc from 'fast-check';
import {instance, number, numbers, optional} from './calls.js';

export const point = instance('Coordinate', ...numbers(2));
export const transforms = {
  'clone toString ceil floor round': [],
  scale: [number, optional(number)],
};
export const translate = [fc.oneof(number, point), optional(number)];
export const transform = instance('AffineTransform', ...numbers(6));
