import {difference} from '../support/spec.js';

const cssom = goog.cssom;
const sheetOf = (css) => cssom.addCssText(css).sheet;
const selectorsIn = (sheet) => [...sheet.cssRules].map((rule) => rule.selectorText).join('');

describe('goog.cssom', () => {
  const clear = () => document.querySelectorAll('style').forEach((style) => style.remove());
  beforeEach(clear);
  afterEach(clear);

  it('lists sheets and rules in the order of the cascade', async () => {
    const element = cssom.addCssText('@import "/cssom/sheet.css?v=1"; b { top: 1px }');
    await new Promise((resolve) => (element.onload = resolve));
    expect(cssom.getAllCssStyleSheets().map(cssom.getFileNameFromStyleSheet)).toEqual([
      'sheet.css',
      null,
    ]);
    expect(cssom.getAllCssText()).toBe('u { top: 9px; } b { top: 1px; }');
    const rule = cssom.getAllCssStyleRules(element.sheet)[1];
    expect([
      cssom.getParentStyleSheet(rule),
      cssom.getCssRuleIndexInParentStyleSheet(rule),
      rule.type,
    ]).toEqual([element.sheet, 1, goog.cssom.CssRuleType.STYLE]);
  });

  it('adds, replaces and removes rules', () => {
    const sheet = sheetOf('a{} b{}');
    cssom.addCssRule(sheet, 'i{}');
    cssom.replaceCssRule(sheet.cssRules[1], 'u{}');
    cssom.removeCssRule(sheet, 0);
    expect(selectorsIn(sheet)).toBe('ui');
  });

  it("has no rules for another origin's sheet, and throws for one that is loading", () => {
    const refusing = (name) => ({
      get cssRules() {
        throw new DOMException('', name);
      },
    });
    expect(cssom.getCssRulesFromStyleSheet(refusing('SecurityError'))).toBeNull();
    const loading = refusing('InvalidAccessError');
    expect(() => cssom.getCssRulesFromStyleSheet(loading)).toThrowMatching(
      (error) => error.styleSheet === loading,
    );
  });

  it('has no text for a missing rule, and cannot replace one that is not in the sheet', () => {
    const sheet = sheetOf('a{}');
    const [rule] = sheet.cssRules;
    cssom.removeCssRule(sheet, 0);
    expect(cssom.getCssTextFromCssRule(sheet.cssRules[0])).toBe('');
    const orphan = {style: {}};
    expect(() => cssom.getCssRuleIndexInParentStyleSheet(orphan)).toThrowError(
      'Cannot find a parentStyleSheet.',
    );
    expect(() => cssom.replaceCssRule(orphan, 'b{}')).toThrowError(/without the parentStyleSheet/);
    expect(() => cssom.replaceCssRule(rule, 'b{}', sheet)).toThrowError(/without the index/);
  });

  it("gives a new sheet the page's nonce", () => {
    cssom.addCssText('').setAttribute('nonce', 'abc');
    expect(cssom.addCssText('a{}').nonce).toBe('abc');
  });

  difference(
    'plain-fault',
    '`cssom.replaceCssRule` finds its rule after others have moved, and keeps it if the new text does not parse.',
    () => {
      const [moved, kept] = [sheetOf('a{} b{}'), sheetOf('a{}')];
      const rule = cssom.getAllCssStyleRules(moved)[1];
      cssom.addCssRule(moved, 'i{}', 0);
      cssom.replaceCssRule(rule, 'u{}');
      expect(() => cssom.replaceCssRule(kept.cssRules[0], '}')).toThrow();
      return [moved, kept].map(selectorsIn);
    },
    {original: ['iub', ''], ours: ['iau', 'a']},
  );

  difference(
    'plain-fault',
    "`cssom.getAllCssStyleSheets` includes the page's disabled sheets when it is asked to.",
    () => {
      sheetOf('a{}').disabled = true;
      return cssom.getAllCssStyleSheets(undefined, true).length;
    },
    {original: 0, ours: 1},
  );

  describe('iframe.style', () => {
    const {getBackgroundContext, getElementContext, resetDomCache} = goog.cssom.iframe.style;
    let outer, inner;
    beforeEach(() => {
      outer = Object.assign(document.createElement('div'), {
        className: 'outer',
        innerHTML: '<p id="inner"></p>',
      });
      outer.style = 'background: url("data:,") no-repeat 3px 0 red; padding: 10px; color: blue';
      inner = document.body.appendChild(outer).firstChild;
      inner.style.margin = 0;
      resetDomCache();
    });
    afterEach(() => outer.remove());

    it("rewrites the page's rules for a frame's body, and adds what is inherited", () => {
      sheetOf(
        '.outer b, i { top: 0 } #inner { top: 1px } body div { top: 2px } u {} @font-face { font-family: f }',
      );
      const lines = getElementContext(inner, true, true).split('\n');
      expect(lines.slice(0, 5)).toEqual([
        '.outer b ,i ,body b {top: 0px;}',
        '#inner ,body {top: 1px;}',
        'body div ,body div {top: 2px;}',
        'u { }',
        '@font-face { font-family: f; }',
      ]);
      expect(lines[5]).toMatch(/^html {color:rgb\(0, 0, 255\);visibility:visible;/);
      expect(lines[6]).toMatch(
        /^body {position:relative !important;.*background-position:-7px -10px !important;}$/,
      );
    });

    it('finds the background that shows through', () => {
      expect(getBackgroundContext(inner)).toEqual(
        jasmine.objectContaining({
          backgroundColor: 'rgb(255, 0, 0)',
          backgroundRepeat: 'no-repeat',
          backgroundPosition: '-7px -10px',
        }),
      );
    });

    difference(
      'plain-fault',
      '`cssom.iframe.style` does not cut a selector at a comma inside brackets.',
      () => {
        sheetOf('.outer :is(b, i) { top: 0 }');
        return getElementContext(inner, true).split('{')[0];
      },
      {original: '.outer :is(b ,i) ,body :is(b ', ours: '.outer :is(b, i) ,body :is(b, i) '},
    );

    difference(
      'plain-fault',
      '`cssom.iframe.style` keeps the units of a background that is positioned in percent.',
      () => {
        outer.style.backgroundPosition = '0% 50%';
        return getBackgroundContext(inner).backgroundPosition;
      },
      {original: '-10 50', ours: '-10px 50%'},
    );
  });
});
