import fc from 'fast-check';
import {textOf} from '../html/samples.js';
import {agree} from '../support/spec.js';

const pieces = [
  ...'a .,:@^<"(){}\t\né',
  'www.',
  'wWw.',
  'http://',
  'mailto:',
  '@b.com',
  '@b.museum',
  '.co',
  'a@b.org',
];
const texts = fc.array(textOf(pieces, 10), {minLength: 10});
const options = fc.record(
  {preserveNewlines: fc.boolean(), preserveSpacesAndTabs: fc.boolean()},
  {noNullPrototype: true},
);

describe('goog.string.linkify', () => {
  agree('finds the same addresses', [texts, options], ({string: {linkify}}, samples, settings) =>
    samples.map((text) => [
      String(linkify.linkifyPlainTextAsHtml(text, settings)),
      linkify.findFirstUrl(text),
      linkify.findFirstEmail(text),
    ]),
  );

  it('takes the same characters for parts of an address', () => {
    const links = (lib) =>
      Array.from({length: 128}, (_, code) => String.fromCharCode(code)).map((unit) =>
        String(
          lib.string.linkify.linkifyPlainTextAsHtml(`a${unit}b@c.com www.a${unit}b www.a${unit}`),
        ),
      );
    expect(links(ours)).toEqual(links(original));
  });
});

describe('goog.html.utils', () => {
  agree('strips tags alike', [textOf([...'<>/! \n\tab', '<p>', '</b>', '<em '], 10)], (lib, html) =>
    lib.html.utils.stripHtmlTags(html),
  );
});
