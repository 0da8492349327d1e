import {difference} from '../support/spec.js';
import {parse} from './page.js';

describe('goog.dom.classlist', () => {
  it('finds no classes on a text node, and gives it none', () => {
    const {classlist} = goog.dom;
    const text = new Text();
    classlist.addRemove(text, 'b', 'a');
    expect([
      classlist.contains(text, 'a'),
      classlist.get(text),
      classlist.toggle(text, 'a'),
    ]).toEqual([false, [], true]);
  });

  for (const [name, args, result, after] of [
    ['set', ['c d'], undefined, 'c d'],
    ['contains', ['b'], true, 'a b'],
    ['add', ['c'], undefined, 'a b c'],
    ['addAll', [['a', 'c']], undefined, 'a b c'],
    ['remove', ['a'], undefined, 'b'],
    ['removeAll', [['b', 'c']], undefined, 'a'],
    ['enable', ['a', false], undefined, 'b'],
    ['enableAll', [['c', 'd'], true], undefined, 'a b c d'],
    ['swap', ['a', 'c'], true, 'b c'],
    ['swap', ['z', 'c'], false, 'a b'],
    ['toggle', ['a'], false, 'b'],
    ['addRemove', ['z', 'c'], undefined, 'a b c'],
  ]) {
    it(`${name}(${args}) turns "a b" into "${after}", in HTML and SVG`, () => {
      for (const element of [parse('<p class="a b"></p>'), parse('<svg class="a b"></svg>')]) {
        expect(goog.dom.classlist[name](element, ...args)).toBe(result);
        expect([...goog.dom.classlist.get(element)].join(' ')).toBe(after);
      }
    });
  }

  difference(
    'modern-platform',
    '`goog.dom.classlist` needs a `classList`, and does not edit the `className` of an object that has none',
    () => {
      const standIn = {className: 'a'};
      goog.dom.classlist.add(standIn, 'b');
      return standIn.className;
    },
    {original: 'a b', ours: 'a'},
  );

  difference(
    'plain-fault',
    "`goog.dom.classlist.removeAll` removes every class when given the element's own list",
    () => {
      const element = parse('<p class="a b c"></p>');
      goog.dom.classlist.removeAll(element, element.classList);
      return element.className;
    },
    {original: 'b', ours: ''},
  );
});
