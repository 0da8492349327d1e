import {itWithConstructorFunctions} from '../support/spec.js';

describe('goog.string.StringBuffer', () => {
  it('joins the string forms of its arguments', () => {
    const buffer = new goog.string.StringBuffer('a', 1).append(null).append(true, [2], null);
    expect([String(buffer), buffer.getLength()]).toEqual(['a1nulltrue2null', 15]);
  });

  it('stops at a missing first argument of the constructor, or second of append', () => {
    expect(String(new goog.string.StringBuffer(null, 'x').append('a', undefined, 'b'))).toBe('a');
  });

  it('is replaced by set and emptied by clear', () => {
    const buffer = new goog.string.StringBuffer('a');
    buffer.set(5);
    expect(String(buffer)).toBe('5');
    buffer.clear();
    expect(String(buffer)).toBe('');
  });

  it('lets a subclass override append, and keep fields of any name', () => {
    class Shouting extends goog.string.StringBuffer {
      text = 'mine';
      append(value) {
        return super.append(value.toUpperCase());
      }
    }
    const buffer = new Shouting('a').append('b');
    expect([String(buffer), buffer.text]).toEqual(['AB', 'mine']);
  });

  itWithConstructorFunctions('can be called as a function by a subclass', () => {
    function Greeting() {
      goog.string.StringBuffer.call(this, 'hi');
    }
    goog.inherits(Greeting, goog.string.StringBuffer);
    expect(String(new Greeting().append('!'))).toBe('hi!');
  });
});
