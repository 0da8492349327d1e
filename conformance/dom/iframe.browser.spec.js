import {usePage} from './page.js';

describe('goog.dom.iframe', () => {
  const show = usePage();

  it('makes a blank frame with no border', () => {
    const frame = goog.dom.iframe.createBlank(
      goog.dom.getDomHelper(),
      goog.html.SafeStyle.create({top: '1px'}),
    );
    expect([frame.src, frame.frameBorder, frame.style.verticalAlign, frame.style.top]).toEqual([
      'about:blank',
      '0',
      'bottom',
      '1px',
    ]);
    expect(goog.html.TrustedResourceUrl.unwrap(goog.dom.iframe.BLANK_SOURCE_NEW_FRAME_URL)).toBe(
      'javascript:undefined',
    );
  });

  it('writes a document in either mode, and writes it again', () => {
    const {SafeHtml} = goog.html;
    const [standard, quirky] = [false, true].map((quirks) =>
      goog.dom.iframe.createWithContent(
        show('<p></p>'),
        SafeHtml.create('title', {}, 'T'),
        SafeHtml.BR,
        undefined,
        quirks,
      ),
    );
    const doc = standard.contentDocument;
    expect([
      doc.title,
      doc.body.innerHTML,
      doc.compatMode,
      quirky.contentDocument.compatMode,
    ]).toEqual(['T', '<br>', 'CSS1Compat', 'BackCompat']);
    goog.dom.iframe.writeSafeContent(standard, SafeHtml.htmlEscape('<again>'));
    expect(doc.body.textContent).toBe('<again>');
  });
});
