import fc from 'fast-check';
import {agree} from '../support/spec.js';

const textOf = (...pieces) =>
  fc.string({unit: fc.constantFrom(...pieces), maxLength: 14, size: 'max'});

describe('goog.format', () => {
  const addresses = textOf(
    'a@b.org',
    '<c@d.org>',
    'é',
    'Ann',
    ' ',
    ' ',
    ',',
    '、',
    '"',
    "'",
    '\\',
    '<',
    '>',
    '(',
    ')',
    '@',
    '.',
    '\u200e',
  );
  for (const kind of ['EmailAddress', 'InternationalizedEmailAddress']) {
    agree(`${kind} reads the same list`, [addresses], (lib, text) =>
      lib.format[kind]
        .parseList(text)
        .map((one) => [one.getName(), one.getAddress(), one.isValid(), one.toString()]),
    );
  }

  const html = textOf(
    '<p>',
    '</P>',
    '<br/>',
    '<hr>',
    '<li>',
    '</li>',
    '</ul>',
    '<pre>',
    '</pre>',
    '<style>',
    '</style>',
    '<!--',
    '-->',
    '<!',
    '<',
    '>',
    'a',
    ' ',
    '\n',
    '\r\n',
  );
  agree('HtmlPrettyPrinter breaks the same lines', [html], (lib, text) =>
    lib.format.HtmlPrettyPrinter.format(text),
  );

  agree('JsonPrettyPrinter gives the same text', [fc.json({maxDepth: 3})], (lib, json) =>
    new lib.format.JsonPrettyPrinter().format(json),
  );
});
