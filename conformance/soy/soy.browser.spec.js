import {withoutAsserts} from '../html/samples.js';
import {difference, itWithAsserts} from '../support/spec.js';
import {ordain} from './ordain.js';
import {greeting, html} from './templates.js';

describe('goog.soy', () => {
  const rendered = (output) => {
    const element = document.createElement('p');
    goog.soy.renderElement(element, () => output);
    return element.innerHTML;
  };

  it('calls a template with its data, or none, and the injected data', () => {
    expect(goog.soy.renderAsElement(greeting, {name: 'a'}, {mark: '!'}).outerHTML).toBe(
      '<b>a!</b>',
    );
    expect(goog.soy.renderAsFragment(greeting).outerHTML).toBe('<b>nobody</b>');
    expect(goog.soy.renderAsText((data, injected) => data.a + injected.b, {a: '<'}, {b: '>'})).toBe(
      '<>',
    );
  });

  it('uses sanitized HTML, escapes primitives and shows no other object', () => {
    const forged = {toSafeHtml: () => '<b>', contentKind: goog.soy.data.SanitizedContentKind.HTML};
    expect(withoutAsserts(() => [html('<hr>'), '<hr>', null, forged].map(rendered))).toEqual([
      '<hr>',
      '&lt;hr&gt;',
      'null',
      'zSoyz',
    ]);
    expect(() => rendered(ordain('SanitizedJs', 'a'))).toThrowError(/not of kind HTML/);
  });

  it('wraps all but a single element in a div, or a fragment', () => {
    expect(
      ['a', '<hr><hr>', ''].map((markup) => goog.soy.convertToElement(html(markup)).outerHTML),
    ).toEqual(['<div>a</div>', '<div><hr><hr></div>', '<div></div>']);
    expect(goog.soy.renderAsFragment(() => html('a<hr>'))).toBeInstanceOf(DocumentFragment);
  });

  it('lets Incremental DOM output render itself', () => {
    const [holder, child] = ['div', 'i'].map((tag) => document.createElement(tag));
    const output = html('', {
      renderElement: (element) => element.append(child),
      renderAsElement: () => holder,
    });
    goog.soy.renderHtml(holder, output);
    expect(goog.soy.renderAsFragment(() => output)).toBe(holder);
    expect(goog.soy.renderAsElement(() => output)).toBe(child);
    expect(rendered(output)).toBe('<i></i>');
  });

  itWithAsserts('fails an assertion for output that does not fit', () => {
    expect(() => goog.soy.renderAsElement(() => html('<tr></tr>'))).toThrowError(
      /starts with a <tr>, which cannot/,
    );
    expect(() => goog.soy.renderAsText(greeting)).toThrowError(/kind other than "text"/);
    expect(() => rendered({})).toThrowError(/unsafe for use as HTML/);
  });

  it('stubs at run time until that is disabled', () => {
    expect(goog.soy.shouldStubAtRuntime()).toBeTrue();
    goog.soy.disableStubbingAtRuntime();
    expect(goog.soy.shouldStubAtRuntime()).toBeFalse();
  });

  difference(
    'restored-names',
    'A Soy template is given its injected data as its third argument too, where those from before 2020 take it.',
    () => {
      const template = (_data, _ignored, injected) => `${injected?.user}`;
      const renderer = new goog.soy.Renderer({getData: () => ({user: 'b'})});
      return [goog.soy.renderAsText(template, {}, {user: 'a'}), renderer.render(template)];
    },
    {original: ['undefined', 'undefined'], ours: ['a', 'b']},
  );
});
