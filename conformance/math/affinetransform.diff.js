import {transform} from './arbitraries.js';
import {agreeOnMembers, numbers} from './calls.js';

describe('goog.math.AffineTransform', () => {
  agreeOnMembers(transform, {
    owner: (lib) => lib.math.AffineTransform,
    parts: String,
    methods: {
      'scale preScale translate preTranslate shear preShear rotate preRotate createInverse isInvertible':
        numbers(3),
      'concatenate preConcatenate equals': [transform],
    },
  });
});
