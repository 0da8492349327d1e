import {difference, itWithAsserts, throws} from '../../support/spec.js';

const CssPropertySanitizer = goog.html.sanitizer.CssPropertySanitizer;
const CssSanitizer = goog.html.sanitizer.CssSanitizer;
const HtmlSanitizer = goog.html.sanitizer.HtmlSanitizer;
const noclobber = goog.html.sanitizer.noclobber;
const builder = () => new HtmlSanitizer.Builder();
const clean = (html, setUp = builder()) => goog.html.SafeHtml.unwrap(setUp.build().sanitize(html));
const parse = (html) => Object.assign(document.createElement('div'), {innerHTML: html});
const anyUrl = (url) => goog.html.SafeUrl.sanitize(url);
const reason = goog.string.Const.from('It is a test.');

describe('goog.html.sanitizer.HtmlSanitizer', () => {
  it('keeps formatting and links, turns the unknown into spans, and drops the rest', () => {
    const html =
      '<p id=a title=" 1<2 " onclick=x>a<br><a href="javascript:x" target=_top>b</a><a href=/c target=_BLANK></a><x-y>&lt;</x-y><script>d</script><svg>e</svg><!--f-->';
    expect(HtmlSanitizer.sanitize(html).toString()).toBe(
      '<p title="1&lt;2">a<br /><a>b</a><a href="/c" target="_BLANK"></a><span>&lt;</span></p>',
    );
    expect(new HtmlSanitizer().sanitizeToDomNode('<i lang=en is=x>a</i>').outerHTML).toBe(
      '<span><i lang="en">a</i></span>',
    );
    expect(
      goog.html.sanitizer.TagWhitelist.B && goog.html.sanitizer.TagBlacklist.SCRIPT,
    ).toBeTrue();
    expect(goog.html.sanitizer.attributeallowlists.AllowedAttributes['* ALT']).toBeTrue();
  });

  it('gives each policy the trimmed value, and where it was found', () => {
    const seen = [];
    const note = (make) => (value, hints) => (seen.push([value, {...hints}]), make(value));
    const setUp = builder()
      .allowCssStyles()
      .withCustomUrlPolicy(note(() => null))
      .withCustomNetworkRequestUrlPolicy(note(anyUrl))
      .withCustomNamePolicy(note((name) => `n-${name}`))
      .withCustomTokenPolicy((token) => (token === 'b' ? token : null));
    expect(
      clean(
        '<a href=" /x " name=" y" class="a b" id=a style="background-image:url(/z)"></a>',
        setUp,
      ),
    ).toBe('<a name="n-y" class="b" style="background-image: url(&quot;/z&quot;);"></a>');
    expect(seen).toEqual([
      ['/x', {tagName: 'a', attributeName: 'href'}],
      ['y', {tagName: 'a', attributeName: 'name'}],
      ['/z', {tagName: 'a', attributeName: 'style', cssProperty: 'background-image'}],
    ]);
  });

  it('narrows and widens the lists', () => {
    const narrow = builder()
      .onlyAllowTags(['a'])
      .onlyAllowAttributes([
        'title',
        {tagName: '*', attributeName: 'href', policy: (url) => `javascript:${url}`},
      ]);
    expect(clean('<a href=x title=t lang=l><b></b></a>', narrow.addOriginalTagNames())).toBe(
      '<a title="t"><span data-sanitizer-original-tag="b"></span></a>',
    );
    const wide = builder()
      .allowFormTag()
      .allowDataAttributes(['data-a'])
      .allowCustomElementTags(['x-a'])
      .allowCustomElementTag('x-b', ['c']);
    goog.html.sanitizer.unsafe.alsoAllowTags(reason, wide, ['video']);
    goog.html.sanitizer.unsafe.alsoAllowAttributes(reason, wide, ['loop']);
    expect(clean('<form data-a=1 data-b=2><x-a c=1></x-a><x-b c=1></x-b><video loop>', wide)).toBe(
      '<form data-a="1"><x-a></x-a><x-b c="1"></x-b><video loop=""></video></form>',
    );
  });

  it('refuses rules that are unsafe or at odds', () => {
    const used = builder();
    used.build();
    for (const misuse of [
      () => used.build(),
      () => builder().onlyAllowTags(['script']),
      () => builder().onlyAllowAttributes(['onload']),
      () => builder().allowDataAttributes(['onload']).build(),
      () => builder().allowDataAttributes(['data-sanitizer-a']).build(),
      () => builder().allowCustomElementTag('script').build(),
      () => builder().withStyleContainer('a'),
      () => builder().allowStyleTag().withStyleContainer('a,b'),
      () => builder().inlineStyleRules(),
      () => builder().allowCssStyles().allowStyleTag().inlineStyleRules(),
    ])
      expect(misuse).withContext(misuse).toThrow();
  });

  it('confines style sheets to the result, or inlines them by specificity', () => {
    expect(clean('<style>a,b{color:red}</style>', builder().allowStyleTag())).toMatch(
      /^<span id="(sanitizer-\w+)"><style>#\1 a,#\1 b{color: red;}<\/style><\/span>$/,
    );
    expect(
      clean(
        '<style>b[lang]{color:red}b{color:blue;top:1px}</style><b lang=a style=top:2px></b>',
        builder().allowCssStyles().inlineStyleRules(),
      ),
    ).toBe('<b lang="a" style="top: 2px; color: red;"></b>');
  });

  it('gives a result for 10,000 levels of nesting, and for 10 MB', () => {
    expect(parse(clean(`${'<span>'.repeat(1e4)}a`)).querySelectorAll('span').length).toBe(1e4);
    const paragraph = `<p>${'a'.repeat(9993)}</p>`;
    expect(clean(paragraph.repeat(1000)).length).toBe(1e7);
  });

  difference(
    'plain-fault',
    'The sanitizer keeps an empty first line of a `<pre>` or `<textarea>`.',
    () =>
      [builder(), builder().allowCssStyles().inlineStyleRules()].map(
        (setUp) => parse(clean('<pre>\n\na</pre><textarea>\n\nb</textarea>', setUp)).textContent,
      ),
    {original: ['ab', 'ab'], ours: ['\na\nb', '\na\nb']},
  );

  difference(
    'plain-fault',
    'The sanitizer drops a style rule whose selector it cannot vouch for, and does not throw.',
    () => clean('<style>.é{top:0}b{top:0}</style>', builder().allowStyleTag().withStyleContainer()),
    {original: throws(Error), ours: '<style>b{top: 0px;}</style>'},
  );

  difference(
    'plain-fault',
    'The sanitizer adds no `<span id="*">` when `onlyAllowTags` leaves out an allowed `<style>`.',
    () => clean('a', builder().allowStyleTag().onlyAllowTags([])),
    {original: '<span id="*">a</span>', ours: 'a'},
  );

  difference(
    'stricter',
    'The sanitizer does not take an attribute for an allowed one because their upper cases are equal.',
    () => clean('<b tıtle=a></b>'),
    {original: '<b tıtle="a"></b>', ours: '<b></b>'},
  );

  difference(
    'stricter',
    'The sanitizer drops an attribute whose policy gives `undefined`.',
    () =>
      clean(
        '<b id=a></b>',
        builder().withCustomTokenPolicy(() => undefined),
      ),
    {original: '<b id="undefined"></b>', ours: '<b></b>'},
  );

  difference(
    'plain-fault',
    'With `inlineStyleRules`, an element that is left open does not gain end tags as text.',
    () => clean('<textarea>a', builder().allowCssStyles().inlineStyleRules()),
    {
      original: '<textarea>a&lt;/div&gt;&lt;/body&gt;&lt;/html&gt;</textarea>',
      ours: '<textarea>a</textarea>',
    },
  );

  difference(
    'plain-fault',
    'The sanitizer drops a form that has controls named `firstChild`, and does not throw.',
    () => clean('<form><input name=firstChild><input name=firstChild></form>a'),
    {original: throws(Error), ours: 'a'},
  );

  it('keeps the hooks of its base class public', () => {
    const sanitizer = new HtmlSanitizer();
    const link = parse('<a href="javascript:x">b</a>').firstChild;
    expect(sanitizer.processElementAttribute(link, link.attributes[0])).toBeNull();
    expect(sanitizer.createElementWithoutAttributes(link).outerHTML).toBe('<a></a>');
  });
});

describe('goog.html.sanitizer.CssSanitizer', () => {
  const inline = (css, policy) => CssSanitizer.sanitizeInlineStyleString(css, policy).toString();

  it('keeps harmless longhands, and URLs only by a policy', () => {
    const css =
      'color:rgb(1,2,3)!important;--a:b;top:var(--a);cursor:url(/a),auto;background-image:url(/b*)';
    expect(inline(css)).toBe('color: rgb(1, 2, 3);');
    expect(inline(css, anyUrl)).toBe('background-image: url("/b%2a"); color: rgb(1, 2, 3);');
    expect(CssSanitizer.sanitizeInlineStyle(null).toString()).toBe('');
    expect(CssPropertySanitizer.sanitizeProperty('top', ' 1px ')).toBe('1px');
  });

  it('keeps border-spacing, whose halves may have only prefixed names', () => {
    expect(inline('border-spacing:1px 2px')).toBe('border-spacing: 1px 2px;');
  });

  it('drops at-rules, and escapes what could end the element', () => {
    const css = '@import "/a";@media all{b{top:0}}[title="a,b"],i{content:"<"}';
    expect(CssSanitizer.sanitizeStyleSheetString(css, 'x').toString()).toBe(
      '#x [title="a,b"],#x i{content: "\\3C ";}',
    );
  });

  difference(
    'stricter',
    'The CSS sanitizer refuses a function whose name is spelled with an escape, through which any URL could load.',
    () => inline('background-image: va\\72 (--a, ur\\6c (/a))') !== '',
    {original: true, ours: false},
  );

  difference(
    'stricter',
    'The CSS sanitizer percent-encodes a backslash in a URL, so that what loads is what the policy saw.',
    () => CssPropertySanitizer.sanitizeProperty('background-image', 'url("/\\9 /a")', anyUrl),
    {original: 'url("/\\9 /a")', ours: 'url("/%5c9 /a")'},
  );

  difference(
    'stricter',
    'The CSS sanitizer refuses a container id that is only partly valid.',
    () => CssSanitizer.sanitizeStyleSheetString('b{top:0}', 'a,*').toString(),
    {original: '#a,* b{top: 0px;}', ours: throws(Error)},
  );
});

describe('goog.html.sanitizer.noclobber', () => {
  it('sees past the controls of a form', () => {
    const names =
      'attributes hasAttribute getAttribute setAttribute removeAttribute innerHTML style getElementsByTagName matches nodeName nodeType parentNode childNodes appendChild namespaceURI'.split(
        ' ',
      );
    const controls = names.map((name) => `<input name="${name}">`).join('');
    const holder = parse(`<form title="" lang="en">${controls}</form>`);
    const form = holder.firstChild;
    noclobber.setElementAttribute(form, 'dir', 'rtl');
    noclobber.removeElementAttribute(form, 'lang');
    expect(noclobber.getElementAttributes(form).length).toBe(2);
    expect(['dir', 'title'].map((name) => noclobber.getElementAttribute(form, name))).toEqual([
      'rtl',
      null,
    ]);
    expect(
      noclobber.hasElementAttribute(form, 'title') && noclobber.elementMatches(form, '[dir]'),
    ).toBeTrue();
    expect(noclobber.getElementInnerHTML(form)).toBe(controls);
    expect([
      noclobber.getNodeName(form),
      noclobber.getNodeType(form),
      noclobber.getElementNamespaceURI(form),
    ]).toEqual(['FORM', 1, holder.namespaceURI]);
    expect(noclobber.getParentNode(noclobber.assertNodeIsElement(form))).toBe(holder);
    const style = noclobber.appendNodeChild(form, document.createElement('style'));
    expect(noclobber.getElementsByTagName(form, 'style')).toEqual([style]);
    expect(noclobber.getElementStyleSheet(style)).toBeNull();
    expect(noclobber.getChildNodes(form).length).toBe(names.length + 1);
    noclobber.setCssProperty(noclobber.getElementStyle(form), 'top', '1px');
    expect(noclobber.getCssPropertyValue(noclobber.getElementStyle(form), 'top')).toBe('1px');
    expect(noclobber.isNodeElement(new Text())).toBeFalse();
  });

  itWithAsserts('asserts the kind of node', () => {
    expect(() => noclobber.assertNodeIsElement(new Text())).toThrow();
    expect(() => noclobber.getElementStyle(parse('<svg></svg>').firstChild)).toThrow();
  });
});

describe('goog.html.sanitizer.SafeDomTreeProcessor', () => {
  it('rebuilds markup as a subclass says', () => {
    class Shouter extends goog.html.sanitizer.SafeDomTreeProcessor {
      processRoot() {}
      preProcessHtml = (html) => `${html}!`;
      createTextNode = (text) => new Text(text.data.toUpperCase());
      createElementWithoutAttributes = ({tagName}) =>
        tagName === 'I' ? null : document.createElement(tagName);
      processElementAttribute = (element, {name}) => (name === 'lang' ? 'xx' : null);
    }
    expect(
      new Shouter().processToString('<b lang=en id=a>a<i>b</i><template>c</template></b>'),
    ).toBe('<b lang="xx">A</b>!');
  });
});

describe('goog.html.sanitizer.ElementWeakMap', () => {
  it('maps elements until it is cleared', () => {
    const element = parse('');
    const map = new goog.html.sanitizer.ElementWeakMap().set(element, 1);
    expect(map.get(element)).toBe(1);
    map.clear();
    expect(map.get(element)).toBeUndefined();
    expect(goog.html.sanitizer.ElementWeakMap.newWeakMap()).toBeInstanceOf(WeakMap);
  });
});

describe('goog.html.textExtractor', () => {
  it('gives the text, with line breaks for blocks', () => {
    expect(goog.html.textExtractor.isSupported()).toBeTrue();
    expect(
      goog.html.textExtractor.extractTextContent(
        '<p>a  b</p>c<br>d<script>e</script><b style="display:block">f</b>',
      ),
    ).toBe('a b\nc\nd\nf');
  });
});

describe('goog.html.CssSpecificity', () => {
  it('counts ids, classes and elements', () => {
    expect(goog.html.CssSpecificity.getSpecificity('#a b.c:not([d]) > *::after')).toEqual([
      0, 1, 2, 2,
    ]);
  });

  difference(
    'plain-fault',
    '`CssSpecificity` does not count the comma of a list, or what a pseudo-class takes, as a name.',
    () =>
      ['[a], [b]', 'a:lang(b.c)'].map(
        (selector) =>
          goog.html.CssSpecificity.getSpecificity(selector)[3] +
          goog.html.CssSpecificity.getSpecificity(selector)[2],
      ),
    {original: [3, 3], ours: [2, 2]},
  );
});
