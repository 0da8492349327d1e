import {parse} from './page.js';

describe('goog.dom.classes', () => {
  for (const [name, args, result, after] of [
    ['set', ['c'], undefined, 'c'],
    ['has', ['b'], true, 'a b'],
    ['add', ['b', 'c'], false, 'a b c'],
    ['remove', ['a', 'b'], true, ''],
    ['swap', ['a', 'c'], true, 'b c'],
    ['addRemove', [['a', 'b'], 'c'], undefined, 'c'],
    ['enable', ['c', true], undefined, 'a b c'],
    ['toggle', ['a'], false, 'b'],
  ]) {
    it(`${name}(${args}) turns "a b" into "${after}"`, () => {
      const element = parse('<p class="a b"></p>');
      expect(goog.dom.classes[name](element, ...args)).toBe(result);
      expect(goog.dom.classes.get(element).join(' ')).toBe(after);
    });
  }
});
