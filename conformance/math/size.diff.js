import {transforms} from './arbitraries.js';
import {agreeOnMembers, instance, numbers} from './calls.js';

const size = instance('Size', ...numbers(2));

describe('goog.math.Size', () => {
  agreeOnMembers(size, {methods: {...transforms, 'fitsInside scaleToCover scaleToFit': [size]}});
});
