import {withoutAsserts} from '../html/samples.js';
import {itWithAsserts} from '../support/spec.js';
import {ordain} from './ordain.js';

const html = (content, extras) => ordain('SanitizedHtml', content, extras);
const greeting = ({name = 'nobody'}, injected) => html(`<b>${name}${injected?.mark ?? ''}</b>`);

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
});

describe('goog.soy.Renderer', () => {
  let page, renderer, seen;
  beforeEach(() => {
    let calls = 0;
    page = document.implementation.createHTMLDocument();
    renderer = new goog.soy.Renderer(
      {getData: () => ({mark: ++calls})},
      new goog.dom.DomHelper(page),
    );
    seen = [];
    const kinds = goog.soy.data.SanitizedContentKind;
    renderer.handleRender = (node, kind) =>
      seen.push([node, Object.keys(kinds).find((name) => kinds[name] === kind)]);
  });

  it('makes nodes in its document, with fresh injected data, and tells subclasses', () => {
    const nodes = [
      renderer.renderAsElement(greeting, {name: 'a'}),
      renderer.renderAsFragment(greeting),
      page.body,
    ];
    renderer.renderElement(page.body, greeting, {name: 'c'});
    expect(nodes.map((node) => node.textContent)).toEqual(['a1', 'nobody2', 'c3']);
    expect(
      nodes.every((node) => node.ownerDocument === renderer.getDom().getDocument()),
    ).toBeTrue();
    expect(seen).toEqual(nodes.map((node) => [node, 'HTML']));
  });

  it('gives strings, sanitized content and safe types', () => {
    const link = ordain('SanitizedUri', '/a');
    expect([
      renderer.render(greeting),
      renderer.render(() => 1),
      renderer.renderText(() => '<'),
    ]).toEqual(['<b>nobody1</b>', '1', '<']);
    expect(renderer.renderStrictUri(() => link)).toBe(link);
    expect(goog.html.SafeHtml.unwrap(renderer.renderSafeHtml(() => html('<hr>')))).toBe('<hr>');
    expect(
      goog.html.SafeStyleSheet.unwrap(
        renderer.renderSafeStyleSheet(() => ordain('SanitizedCss', 'a{}')),
      ),
    ).toBe('a{}');
    expect(seen.map(([, kind]) => kind)).toEqual(['HTML', undefined, 'URI', 'HTML', 'CSS']);
  });

  it('injects an empty object if it has no supplier', () => {
    expect(
      new goog.soy.Renderer().render((data, injected) => JSON.stringify([data, injected])),
    ).toBe('[{},{}]');
  });

  itWithAsserts('fails an assertion for a template of the wrong kind', () => {
    expect(() => renderer.render(() => ordain('SanitizedJs', ''))).toThrowError(
      /kind other than "html"/,
    );
    expect(() => renderer.renderStrict(() => 'a')).toThrowError(/on a text soy template/);
    expect(() => renderer.renderStrictUri(greeting)).toThrowError(/wrong kind of template/);
  });
});
