import {difference} from '../support/spec.js';

describe('goog.string with no document', () => {
  difference(
    'entities',
    'With no DOM, `string.unescapeEntities` decodes a reference that follows a bare ampersand.',
    () => goog.string.unescapeEntities('A & B &lt; 5'),
    {original: 'A & B &lt; 5', ours: 'A & B < 5'},
  );
});
