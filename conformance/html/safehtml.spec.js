import {difference, hasDom, itUncompiled, itWithAsserts, throws} from '../support/spec.js';
import {constant, REFUSED, withoutAsserts} from './samples.js';

describe('goog.html.SafeHtml', () => {
  it('refuses an array that contains itself, but not one that comes twice', () => {
    const {SafeHtml} = goog.html;
    const twice = ['a', ['b']];
    expect(SafeHtml.unwrap(SafeHtml.concat(twice, [twice, [twice]]))).toBe('ababab');
    const cycle = ['a'];
    cycle.push([twice, [cycle]]);
    expect(() => SafeHtml.concat(cycle)).toThrowError(RangeError);
    expect(() => SafeHtml.join(',', cycle)).toThrowError(RangeError);
    expect(() => SafeHtml.create('p', {}, cycle)).toThrowError(RangeError);
  });

  const html = (factory, ...args) =>
    goog.html.SafeHtml.unwrap(goog.html.SafeHtml[factory](...args));
  const trusted = (url) => goog.html.TrustedResourceUrl.fromConstant(constant(url));

  it('has constants', () => {
    const {EMPTY, BR, DOCTYPE_HTML} = goog.html.SafeHtml;
    expect([EMPTY, BR, DOCTYPE_HTML].map(String)).toEqual(['', '<br>', '<!DOCTYPE html>']);
  });

  it('escapes text and typed strings', () => {
    expect(html('htmlEscape', `<a b="'">&\0`)).toBe('&lt;a b=&quot;&#39;&quot;&gt;&amp;&#0;');
    expect(html('from', constant('<'))).toBe('&lt;');
    expect(html('htmlEscapePreservingNewlines', '<\r\n  \n')).toBe('&lt;<br>  <br>');
    expect(html('htmlEscapePreservingNewlinesAndSpaces', '<\n   ')).toBe('&lt;<br> &#160; ');
    expect(html('comment', '--><b>')).toBe('<!----&gt;&lt;b&gt;-->');
  });

  it('never escapes twice', () => {
    for (const suffix of ['', 'PreservingNewlines', 'PreservingNewlinesAndSpaces']) {
      expect(goog.html.SafeHtml[`htmlEscape${suffix}`](goog.html.SafeHtml.BR)).toBe(
        goog.html.SafeHtml.BR,
      );
    }
  });

  it('joins markup, text and nested arrays', () => {
    expect(html('concat', '<', [goog.html.SafeHtml.BR, [1, true]])).toBe('&lt;<br>1true');
    expect(html('join', '&', ['', ['b', 'c'], []])).toBe('&amp;b&amp;c');
  });

  it('creates elements', () => {
    for (const [args, expected] of [
      [['hr'], '<hr>'],
      [[goog.dom.TagName.P, null, ['<', 0]], '<P>&lt;0</P>'],
      [['b', {title: '"', id: null, 'data-n': 0}, ''], '<b title="&quot;" data-n="0"></b>'],
      [['a', {HREF: 'javascript:x'}], `<a HREF="${REFUSED}"></a>`],
      [['a', {href: goog.html.SafeUrl.fromTelUrl('tel:1')}], '<a href="tel:1"></a>'],
      [['img', {src: trusted('/a?b&c')}], '<img src="/a?b&amp;c">'],
      [['b', {onclick: constant('go("a")')}], '<b onclick="go(&quot;a&quot;)"></b>'],
      [['b', {style: {top: 0}}], '<b style="top:0;"></b>'],
    ]) {
      expect(html('create', ...args)).toBe(expected);
    }
  });

  it('refuses tags and attributes that could run code', () => {
    for (const [args, message] of [
      [['a b'], 'Invalid tag name <a b>.'],
      [['Script'], 'Tag name <Script> is not allowed for SafeHtml.'],
      [['a', {'x=': 1}], 'Invalid attribute name "x=".'],
      [['a', {ONclick: 'x'}], 'Attribute "ONclick" requires goog.string.Const value, "x" given.'],
      [['a', {href: 1}], /^Attribute "href" on tag "a" requires/],
      [['a', {style: 'top:0'}], /^The "style" attribute requires .* string given: top:0$/],
    ]) {
      expect(() => html('create', ...args)).toThrowError(
        goog.html.SafeHtml.ENABLE_ERROR_MESSAGES ? message : '',
      );
    }
  });

  itWithAsserts(
    'fails an assertion for content in a void tag, or an attribute that is not text',
    () => {
      expect(() => html('create', 'br', {}, '')).toThrowError(
        /Void tag <br> does not allow content/,
      );
      expect(() => html('create', 'b', {id: true})).toThrowError(/got boolean with value: true/);
    },
  );

  it('creates frames, sandboxed by default', () => {
    expect(html('createIframe', trusted('/f'), goog.html.SafeHtml.BR, {id: 'f'}, '<')).toBe(
      '<iframe src="/f" srcdoc="&lt;br&gt;" sandbox="" id="f">&lt;</iframe>',
    );
    expect(html('createIframe', null, null, {Sandbox: null})).toBe('<iframe></iframe>');
    expect(() => html('createIframe', null, null, {SRC: '/f'})).toThrowError();
  });

  it('creates a frame for untrusted content, where there are sandboxes', () => {
    expect(!!goog.html.SafeHtml.canUseSandboxIframe()).toBe(hasDom);
    const create = () => html('createSandboxIframe', 'javascript:x', '<b>');
    if (hasDom)
      expect(create()).toBe(`<iframe src="${REFUSED}" srcdoc="&lt;b&gt;" sandbox=""></iframe>`);
    else expect(create).toThrowError();
    expect(() => html('createSandboxIframe', '', '', {sandbox: null})).toThrowError();
  });

  it('creates scripts, styles and redirects', () => {
    const script = goog.html.SafeScript.fromConstant(constant('a<b;'));
    const sheet = goog.html.SafeStyleSheet.createRule('a>b', {top: 0});
    expect(html('createScript', [script, script], {id: 's'})).toBe(
      '<script id="s">a<b;a<b;</script>',
    );
    expect(html('createScriptSrc', trusted('/s.js'), {defer: ''})).toBe(
      '<script src="/s.js" defer=""></script>',
    );
    expect(html('createStyle', sheet)).toBe('<style type="text/css">a>b{top:0;}</style>');
    expect(html('createMetaRefresh', '/a;b', 2)).toBe(
      '<meta http-equiv="refresh" content="2; url=/a;b">',
    );
    expect(html('createMetaRefresh', 'javascript:x')).toContain(`"0; url=${REFUSED}"`);
    expect(() => html('createScript', script, {Src: '/x'})).toThrowError();
    expect(() => html('createStyle', sheet, {type: 'x'})).toThrowError();
  });

  it('quotes the URL of a redirect for a browser that would end it at a semicolon', () => {
    goog.labs.userAgent.util.setUserAgent('Mozilla/5.0 (Windows NT 10.0; Trident/7.0; rv:11.0)');
    const redirect = html('createMetaRefresh', "/a;'b");
    goog.labs.userAgent.util.setUserAgent(null);
    expect(redirect).toContain('url=&#39;/a;%27b&#39;"');
  });

  it('lends its parts to the rest of goog.html', () => {
    const {combineAttributes, stringifyAttributes, verifyTagName} = goog.html.SafeHtml;
    expect(combineAttributes({a: 1}, {b: '2', c: '3'}, {B: 4})).toEqual({a: 1, c: '3', B: 4});
    expect(stringifyAttributes('a', {id: '<'})).toBe(' id="&lt;"');
    expect(() => verifyTagName('svg')).toThrowError();
    expect(html('createSafeHtmlTagSecurityPrivateDoNotAccessOrElse', 'svg')).toBe('<svg></svg>');
  });

  difference(
    'stricter',
    'With assertions off, `SafeHtml.createScriptSrc` and `createIframe` do not load a URL that is a mere string.',
    () =>
      withoutAsserts(() =>
        ['createScriptSrc', 'createIframe'].map((factory) => html(factory, '/x').split('"')[1]),
      ),
    {
      original: ['/x', '/x'],
      ours: ['type_error:TrustedResourceUrl', 'type_error:TrustedResourceUrl'],
    },
  );

  difference(
    'user-keys',
    '`SafeHtml` takes an attribute named `constructor` for an ordinary one.',
    () => html('createScriptSrc', trusted('/s'), {constructor: 'a:b'}),
    {original: throws(Error), ours: '<script src="/s" constructor="a:b"></script>'},
  );

  itUncompiled('reads its switches at each use', () => {
    const {SafeHtml} = goog.html;
    Object.assign(SafeHtml, {SUPPORT_STYLE_ATTRIBUTE: false, ENABLE_ERROR_MESSAGES: false});
    try {
      expect(() => SafeHtml.create('p', {style: {margin: '0'}})).toThrowError(/^$/);
    } finally {
      Object.assign(SafeHtml, {SUPPORT_STYLE_ATTRIBUTE: true, ENABLE_ERROR_MESSAGES: true});
    }
  });
});
