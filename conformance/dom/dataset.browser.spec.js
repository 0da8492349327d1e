import {difference} from '../support/spec.js';
import {parse} from './page.js';

describe('goog.dom.dataset', () => {
  it('keeps values in data attributes, on HTML and XML elements', () => {
    const {dataset} = goog.dom;
    for (const element of [parse('<p></p>'), document.createElementNS(null, 'p')]) {
      dataset.set(element, 'userId', '');
      expect([
        element.getAttribute('data-user-id'),
        dataset.get(element, 'userId'),
        dataset.has(element, 'userId'),
        {...dataset.getAll(element)},
      ]).toEqual(['', '', true, {userId: ''}]);
      expect(dataset.get(element, 'user-id')).toBeNull();
      expect(() => dataset.set(element, 'user-id', '')).toThrow();
      dataset.remove(element, 'userId');
      expect(dataset.has(element, 'userId')).toBeFalse();
    }
  });

  difference(
    'user-keys',
    '`goog.dom.dataset` has no `constructor` until one is set',
    () => goog.dom.dataset.has(parse('<p></p>'), 'constructor'),
    {original: true, ours: false},
  );
});
