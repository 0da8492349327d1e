import fc from 'fast-check';
import {agree, forAll} from '../../support/spec.js';
import {BEACON, markup, SETUPS} from './markup.js';

const build = (lib, setUp) => setUp(new lib.html.sanitizer.HtmlSanitizer.Builder()).build();
const hits = async () => Number(await (await fetch('/sanitizer/hits')).text());

/** Puts `html` in the page, and has its styles worked out, which is when they load. */
function show(html) {
  const box = Object.assign(document.createElement('div'), {id: 'box', innerHTML: html});
  document.body.append(box);
  box.getBoundingClientRect();
  return box;
}

function faultsIn(box, keepsAll) {
  const {TagWhitelist, attributeallowlists} = original.html.sanitizer;
  const known = {
    ...attributeallowlists.AllowedAttributes,
    ...attributeallowlists.SanitizedAttributeAllowlist,
  };
  const refused = keepsAll ? /^(src|longdesc)$/ : /^(src|longdesc|id|name|class|for)$/;
  const read = (element, name) => Reflect.get(Element.prototype, name, element);
  return [...box.querySelectorAll('*')].flatMap((element) => {
    const tag = read(element, 'tagName');
    const isKept =
      (TagWhitelist[tag] || tag === 'X-A') && (keepsAll || !/^(FORM|STYLE)$/.test(tag));
    const bad = [...read(element, 'attributes')].filter(({name, value}) => {
      if (/^data-(a|sanitizer-original-tag)$/.test(name)) return false;
      if (refused.test(name) || !['*', tag].some((on) => known[`${on} ${name.toUpperCase()}`]))
        return true;
      return /^(href|action|cite)$/.test(name)
        ? !/^(https?|mailto):$/.test(new URL(value, location).protocol)
        : name === 'style' && value.includes(BEACON);
    });
    return [
      ...(isKept && element instanceof HTMLElement ? [] : [tag]),
      ...bad.map(({name}) => name),
    ];
  });
}

/** Markup without what the libraries differ on by design: CSS escapes, and an end in the middle of a tag or raw text. */
const comparable = markup.map(
  (html) =>
    html.replaceAll('\\', '').replaceAll('<plaintext', '<xmp') +
    ' --></script></style></textarea></title></xmp></noembed></iframe>',
);

describe('goog.html.sanitizer, on generated markup', () => {
  for (const [name, setUp] of Object.entries(SETUPS)) {
    it(`leaves only allowed tags, attributes and URLs with ${name}, and nothing runs or loads`, async () => {
      const sanitizer = build(ours, setUp);
      const before = await hits();
      forAll([markup], (html) => {
        const box = show(sanitizer.sanitize(html).toString());
        const holder = show('');
        holder.append(sanitizer.sanitizeToDomNode(html));
        holder.getBoundingClientRect();
        for (const result of [box, holder]) {
          throwUnless(faultsIn(result, name.includes('forms'))).toEqual([]);
          throwUnless(
            [...result.querySelectorAll('style')].some(({textContent}) =>
              textContent.includes(BEACON),
            ),
          ).toBeFalse();
          result.remove();
        }
      });
      // The same markup unsanitized shows that a load would be seen.
      const control = show(`<img src="${BEACON}?control=${before}">`);
      await new Promise((resolve) => (control.firstChild.onerror = resolve));
      control.remove();
      expect([await hits(), window.markupRan]).toEqual([before + 1, undefined]);
    });

    it(`lets through what the original does with ${name}`, () => {
      const [theirs, mine] = [original, ours].map((lib) => build(lib, setUp));
      forAll([comparable], (html) => {
        // The original throws on some clobbering forms and unparsed sheets, and then shows nothing to compare.
        let expected;
        try {
          expected = [theirs.sanitize(html).toString(), theirs.sanitizeToDomNode(html).outerHTML];
        } catch {
          fc.pre(false);
        }
        throwUnless([
          mine.sanitize(html).toString(),
          mine.sanitizeToDomNode(html).outerHTML,
        ]).toEqual(expected);
      });
    });
  }

  it('loads nothing while it sanitizes to a string, even what the rules allow', async () => {
    const sanitizer = build(ours, (builder) =>
      builder.allowCssStyles().withCustomNetworkRequestUrlPolicy(ours.html.SafeUrl.sanitize),
    );
    const before = await hits();
    expect(sanitizer.sanitize(`<img src="${BEACON}">`).toString()).toContain(BEACON);
    forAll([markup], (html) => void sanitizer.sanitize(html));
    expect(await hits()).toBe(before);
  });

  agree(
    'extracts the same text',
    [comparable.map((html) => html.replaceAll('<form', '<div'))],
    (lib, html) => lib.html.textExtractor.extractTextContent(html),
  );

  const step = fc.constantFrom(
    'a',
    '*',
    '#b',
    '.c',
    '[d="e"]',
    ':hover',
    '::after',
    ':before',
    ':not(.f)',
    ':nth-child(2)',
    '.g\\:h',
  );
  agree(
    'counts the same specificity',
    [fc.array(fc.tuple(step, fc.constantFrom(' ', ' > ', '+')))],
    (lib, steps) => lib.html.CssSpecificity.getSpecificity(steps.flat().join('')),
  );
});
