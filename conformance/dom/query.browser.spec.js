import {difference, itRestored} from '../support/spec.js';

describe('goog.dom.query', () => {
  const ids = (...args) => Array.from(goog.dom.query(...args), ({id}) => id).join(' ');
  beforeEach(() => {
    document.body.innerHTML = `<ul id="list"><li id="a" class="x">one</li><li id="b" title="p, q">two<ol id="inner"><li id="c">three</li></ol></li><li id="d">four</li></ul>`;
  });

  difference(
    'restored-names',
    "`goog.dom.query` exists, as in Clojure's fork",
    () => typeof goog.dom.query,
    {original: 'undefined', ours: 'function'},
  );

  itRestored('searches the document, an element, or the element with an id', () => {
    expect([ids('li.x'), ids('li', 'inner'), ids('li', goog.dom.getElement('b'))]).toEqual([
      'a',
      'c',
      'c',
    ]);
    expect([ids('li', 'absent'), ids(''), ids(null)]).toEqual(['', '', '']);
  });

  itRestored('takes a combinator at either end', () => {
    expect([ids('> li', 'list'), ids('+ li', 'a'), ids('~', 'a'), ids('ol >')]).toEqual([
      'a b d',
      'b',
      'b d',
      'c',
    ]);
    expect(ids('> [title="p, q"] li, > .x', 'list')).toBe('c a');
  });

  itRestored('knows :contains, and the pseudo-classes that a program adds', () => {
    goog.dom.query.pseudos.named = (_name, id) => (element) => element.id === id;
    expect([ids('li:contains("three")'), ids('ul > :named(d)')]).toEqual(['b c', 'd']);
    delete goog.dom.query.pseudos.named;
  });

  itRestored('gives a node or a list back as a list', () => {
    const list = [document.body];
    expect(goog.dom.query(list)).toBe(list);
    expect(goog.dom.query(document.body)).toEqual(list);
  });
});
