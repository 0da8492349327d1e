import {itWithAsserts} from '../support/spec.js';
import {ordain} from './ordain.js';
import {greeting, html} from './templates.js';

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
