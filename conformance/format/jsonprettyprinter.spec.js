import {difference, throws} from '../support/spec.js';

describe('goog.format.JsonPrettyPrinter', () => {
  const Printer = goog.format.JsonPrettyPrinter;

  it('indents a value or JSON text', () => {
    expect(new Printer().format('{"a":[1,{}],"b":null}')).toBe(
      '{\n  "a": [\n    1,\n    {}\n  ],\n  "b": null\n}',
    );
    expect([null, ' '].map((json) => new Printer().format(json))).toEqual(['', '']);
  });

  it('takes other delimiters', () => {
    const marks = Object.assign(new Printer.TextDelimiters(), {
      indent: 0,
      lineBreak: '',
      preName: '*',
      preValue: '%s=',
    });
    expect(new Printer(marks).format({a: [true, undefined]})).toBe(
      '{*"a": [boolean=true,unknown=""]}',
    );
  });

  it('writes HTML in which the data stays text', () => {
    expect(new Printer(new Printer.SafeHtmlDelimiters()).formatSafeHtml({'<': 1}).toString()).toBe(
      '{\n  <span class="goog-jsonprettyprinter-propertyname">&quot;&lt;&quot;</span>: <span class="goog-jsonprettyprinter-propertyvalue-number">1</span>\n}',
    );
  });

  difference(
    'user-keys',
    '`JsonPrettyPrinter` prints an object that has the key `hasOwnProperty`.',
    () => new Printer().format({hasOwnProperty: 1}),
    {original: throws(TypeError), ours: '{\n  "hasOwnProperty": 1\n}'},
  );
});
