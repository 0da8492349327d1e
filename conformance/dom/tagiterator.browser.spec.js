import {difference} from '../support/spec.js';
import {tree, walk} from './walks.js';

describe('goog.dom.TagIterator', () => {
  it('gives start and end tags, in either direction', () => {
    expect(walk(new goog.dom.TagIterator(tree()))).toBe('p 1 b 2 /b i /i /p');
    expect(walk(new goog.dom.TagIterator(tree(), true))).toBe('/p /i i /b 2 b 1 p');
    expect(walk(new goog.dom.NodeIterator(tree()))).toBe('p 1 b 2 i');
  });

  it('leaves its first element only when unconstrained', () => {
    expect(
      [false, true].map((free) =>
        walk(new goog.dom.TagIterator(tree().childNodes[1], false, free)),
      ),
    ).toEqual(['b 2 /b', 'b 2 /b i /i /p']);
  });

  it('skips an element, restarts one, and moves where it is told', () => {
    const p = tree();
    const iterator = new goog.dom.TagIterator(p);
    expect(walk(iterator, (node) => node.localName === 'b' && iterator.skipTag())).toBe(
      'p 1 b i /i /p',
    );
    iterator.restartTag();
    expect([iterator.isStartTag(), iterator.depth, iterator.isStarted()]).toEqual([true, 1, true]);
    iterator.setPosition(p.firstChild);
    expect([iterator.isNonElement(), iterator.tagType]).toEqual([true, goog.dom.TagWalkType.OTHER]);
  });

  it('copies its position', () => {
    const iterator = new goog.dom.TagIterator(tree());
    const other = new goog.dom.TagIterator();
    expect([iterator.equals(iterator.clone()), iterator.equals(other)]).toEqual([true, false]);
    other.copyFrom(iterator);
    expect(walk(other)).toBe('p 1 b 2 /b i /i /p');
  });

  function spliceBold(replace) {
    const p = tree();
    const iterator = new goog.dom.TagIterator(p);
    return [
      walk(iterator, (node) => node.localName === 'b' && iterator.splice(...replace(node))),
      p.innerHTML,
    ];
  }

  it('walks on into the nodes that it splices in', () => {
    expect(spliceBold((b) => [b.childNodes])).toEqual(['p 1 b 2 i /i /p', '12<i></i>']);
  });

  difference(
    'plain-fault',
    '`goog.dom.TagIterator.splice` does not take a text node for a list',
    () => spliceBold(() => [new Text(), new Text('x')])[1],
    {original: '1<i></i>', ours: '1x<i></i>'},
  );

  difference(
    'shared-state',
    'The clone of a reversed `goog.dom.TagIterator` has the same depth',
    () => new goog.dom.TagIterator(tree(), true).clone().depth,
    {original: -1, ours: 1},
  );
});
