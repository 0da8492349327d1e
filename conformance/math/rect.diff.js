import fc from 'fast-check';
import {point, transforms, translate} from './arbitraries.js';
import {agreeOnMembers, instance, number, numbers} from './calls.js';

const rect = instance('Rect', ...numbers(4));

describe('goog.math.Rect', () => {
  const solid = instance('Rect', number, number, number.map(Math.abs), number.map(Math.abs));
  const any = fc.oneof(rect, solid, solid);
  agreeOnMembers(any, {
    owner: (lib) => lib.math.Rect,
    methods: {
      ...transforms,
      translate,
      'intersects intersection difference boundingRect': [any],
      'contains distance': [fc.oneof(point, any)],
    },
    statics: {'equals intersection boundingRect': [any, fc.option(any)]},
  });
});
