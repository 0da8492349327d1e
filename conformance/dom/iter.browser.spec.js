import {tree, walk} from './walks.js';

describe('goog.dom.iter', () => {
  it('walks siblings, children and ancestors', () => {
    const {SiblingIterator, ChildIterator, AncestorIterator} = goog.dom.iter;
    const p = tree();
    const b = p.childNodes[1];
    expect(
      [new SiblingIterator(b), new SiblingIterator(b, true, true), new SiblingIterator(null)].map(
        (it) => walk(it),
      ),
    ).toEqual(['i', 'b 1', '']);
    expect(
      [new ChildIterator(p), new ChildIterator(p, true), new ChildIterator(p, false, 1)].map((it) =>
        walk(it),
      ),
    ).toEqual(['1 b i', 'i b 1', 'b i']);
    expect(
      [new AncestorIterator(b.firstChild), new AncestorIterator(b, true)].map((it) => walk(it)),
    ).toEqual(['b p', 'b p']);
  });
});
