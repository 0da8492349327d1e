import {constant, REFUSED, withoutAsserts} from '../html/samples.js';
import {difference, itRestored, itWithAsserts} from '../support/spec.js';

describe('goog.dom.safe', () => {
  const make = (tag) => document.implementation.createHTMLDocument().createElement(tag);
  const bold = () => goog.html.SafeHtml.create('b', {}, '<');
  const trusted = () => goog.html.TrustedResourceUrl.fromConstant(constant('/trusted'));
  const BOLD = '<b>&lt;</b>';

  let frame, view;
  beforeEach(() => {
    frame = document.body.appendChild(document.createElement('iframe'));
    view = frame.contentWindow;
  });
  afterEach(() => frame.remove());

  it('writes markup in, beside and in place of an element', () => {
    const outer = make('div');
    goog.dom.safe.setInnerHtmlFromConstant(outer, constant('<p></p><hr>'));
    goog.dom.safe.setInnerHtml(outer.firstChild, bold());
    goog.dom.safe.insertAdjacentHtml(
      outer,
      goog.dom.safe.InsertAdjacentHtmlPosition.AFTERBEGIN,
      goog.html.SafeHtml.BR,
    );
    goog.dom.safe.setOuterHtml(outer.lastChild, bold());
    expect(outer.innerHTML).toBe(`<br><p>${BOLD}</p>${BOLD}`);
    const shadow = outer.attachShadow({mode: 'open'});
    goog.dom.safe.setInnerHtml(shadow, bold());
    expect(shadow.innerHTML).toBe(BOLD);
  });

  it('writes no string as markup', () => {
    const element = make('p');
    withoutAsserts(() => goog.dom.safe.setInnerHtml(element, '<b>'));
    expect(element.innerHTML).toBe('type_error:SafeHtml');
  });

  itWithAsserts('refuses elements of the wrong kind', () => {
    expect(() => goog.dom.safe.setInnerHtml(make('style'), bold())).toThrowError(
      /set content of STYLE\.$/,
    );
    expect(() => goog.dom.safe.setAnchorHref(make('base'), '/')).toThrowError(/tag name A;/);
    expect(() => goog.dom.safe.setLocationHref(make('a'), '/')).toThrowError(/not a Location/);
    expect(() => goog.dom.safe.setLinkHrefAndRel(make('link'), '/', 'StyleSheet')).toThrowError(
      /must be TrustedResourceUrl/,
    );
  });

  it('parses and writes documents', () => {
    const parser = new DOMParser();
    expect(goog.dom.safe.parseFromStringHtml(parser, bold()).body.innerHTML).toBe(BOLD);
    expect(goog.dom.safe.parseFromString(parser, bold(), 'text/xml').documentElement.tagName).toBe(
      'b',
    );
    expect(goog.dom.safe.createContextualFragment(new Range(), bold()).firstChild.outerHTML).toBe(
      BOLD,
    );
    goog.dom.safe.documentWrite(view.document, bold());
    view.document.close();
    expect(view.document.body.innerHTML).toBe(BOLD);
    const other = make('iframe');
    goog.dom.safe.setIframeSrcdoc(other, bold());
    expect(other.srcdoc).toBe(BOLD);
  });

  it('sets the inline style', () => {
    const element = make('p');
    goog.dom.safe.setStyle(element, goog.html.SafeStyle.create({top: '1px'}));
    expect(element.style.top).toBe('1px');
  });

  const onElement =
    (tag, attribute, ...rest) =>
    (set, url) => {
      const element = make(tag);
      set(element, url, ...rest);
      return element.getAttribute(attribute);
    };
  const onStandIn = (set, url) => {
    const standIn = {
      assign: (href) => (standIn.href = href),
      replace: (href) => (standIn.href = href),
    };
    set(standIn, url);
    return standIn.href;
  };

  for (const [setter, apply] of Object.entries({
    setAnchorHref: onElement('a', 'href'),
    setAudioSrc: onElement('audio', 'src'),
    setVideoSrc: onElement('video', 'src'),
    setFormElementAction: onElement('form', 'action'),
    setButtonFormAction: onElement('button', 'formaction'),
    setInputFormAction: onElement('input', 'formaction'),
    setLinkHrefAndRel: onElement('link', 'href', 'next'),
    setLocationHref: onStandIn,
    assignLocation: onStandIn,
    replaceLocation: onStandIn,
    openInWindow: (open, url) => open(url, {open: (address) => address}),
  })) {
    it(`${setter} takes a javascript: URL only as a SafeUrl`, () => {
      const urls = [
        'x:y',
        ' javascript:0',
        goog.html.SafeUrl.fromConstant(constant('javascript:0')),
      ];
      expect(withoutAsserts(() => urls.map((url) => apply(goog.dom.safe[setter], url)))).toEqual([
        'x:y',
        REFUSED,
        'javascript:0',
      ]);
    });
  }

  for (const [setter, apply] of Object.entries({
    setEmbedSrc: onElement('embed', 'src'),
    setFrameSrc: onElement('frame', 'src'),
    setIframeSrc: onElement('iframe', 'src'),
    setObjectData: onElement('object', 'data'),
    setScriptSrc: onElement('script', 'src'),
    setLinkHrefAndRel: onElement('link', 'href', 'alternate stylesheet'),
  })) {
    it(`${setter} loads only a TrustedResourceUrl`, () => {
      expect(
        withoutAsserts(() => [trusted(), '/a'].map((url) => apply(goog.dom.safe[setter], url))),
      ).toEqual(['/trusted', 'type_error:TrustedResourceUrl']);
    });
  }

  it("gives scripts and style sheets their own page's nonce", () => {
    expect([goog.dom.safe.getScriptNonce(view), goog.dom.safe.getStyleNonce(view)]).toEqual([
      '',
      '',
    ]);
    view.document.head.innerHTML = '<script nonce="a+/="></script><style nonce="b"></style>';
    const [inline, external, link] = ['script', 'script', 'link'].map((tag) =>
      view.document.createElement(tag),
    );
    goog.dom.safe.setScriptContent(inline, goog.html.SafeScript.fromJson(1));
    goog.dom.safe.setScriptSrc(external, trusted());
    goog.dom.safe.setLinkHrefAndRel(link, trusted(), 'stylesheet');
    expect([inline.text, inline.nonce, external.nonce, link.nonce]).toEqual([
      '1',
      'a+/=',
      'a+/=',
      'b',
    ]);
    view.document.head.innerHTML = '<script nonce="a b"></script>';
    expect(goog.dom.safe.getScriptNonce(view)).toBe('');
  });

  it('passes window features on only if there are any', () => {
    const opener = {open: (...args) => args};
    expect(goog.dom.safe.openInWindow('/a', opener)).toEqual(['/a', '']);
    expect(goog.dom.safe.openInWindow('/a', opener, constant('n'), 'top=1')).toEqual([
      '/a',
      'n',
      'top=1',
    ]);
  });

  it('shows a blob that is an image', async () => {
    const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="3" height="2"/>';
    const image = goog.dom.safe.createImageFromBlob(new Blob([svg], {type: 'image/svg+xml'}));
    await new Promise((resolve) => image.addEventListener('load', resolve));
    expect(image.naturalWidth).toBe(3);
    await expectAsync(fetch(image.src)).toBeRejected();
    expect(() => goog.dom.safe.createImageFromBlob(new Blob([]))).toThrowError(
      /only accepts MIME type image/,
    );
  });

  difference(
    'restored-names',
    '`goog.dom.safe.setImageSrc` exists.',
    () => typeof goog.dom.safe.setImageSrc,
    {
      original: 'undefined',
      ours: 'function',
    },
  );

  itRestored('setImageSrc takes data only if it is an image', () => {
    const urls = ['/a', 'data:image/png;base64,QQ==', 'data:text/html;base64,QQ==', 'x:y'];
    expect(
      withoutAsserts(() =>
        urls.map((url) => onElement('img', 'src')(goog.dom.safe.setImageSrc, url)),
      ),
    ).toEqual([urls[0], urls[1], REFUSED, REFUSED]);
  });
});

describe('The safe types in a browser', () => {
  it('unwrap to Trusted Types', () => {
    const {SafeHtml, SafeScript, TrustedResourceUrl, trustedtypes} = goog.html;
    expect(trustedtypes.getPolicyPrivateDoNotAccessOrElse().name).toBe('goog#html');
    expect(SafeHtml.unwrapTrustedHTML(SafeHtml.BR)).toBeInstanceOf(TrustedHTML);
    expect(SafeHtml.unwrapTrustedHTML(SafeHtml.EMPTY)).toBeInstanceOf(TrustedHTML);
    expect(SafeScript.unwrapTrustedScript(SafeScript.EMPTY)).toBeInstanceOf(TrustedScript);
    expect(
      TrustedResourceUrl.unwrapTrustedScriptURL(TrustedResourceUrl.fromConstants([])),
    ).toBeInstanceOf(TrustedScriptURL);
  });

  it('make a URL for a true MediaSource only', () => {
    const url = goog.html.SafeUrl.fromMediaSource(new MediaSource());
    expect(String(url)).toMatch(/^blob:/);
    goog.html.SafeUrl.revokeObjectUrl(url);
    expect(String(goog.html.SafeUrl.fromMediaSource(new Blob([])))).toBe(REFUSED);
  });
});
