// Generates markup that tries to get past a sanitizer. Every URL in it leads to the test's own server.
import fc from 'fast-check';

export const BEACON = '/sanitizer/beacon';
const SCRIPT = 'top.markupRan=true';

const oneOf = (names) => fc.constantFrom(...names.split(' '));
const joined = (part, maxLength, separator = '') =>
  fc.array(part, {maxLength, size: 'max'}).map((parts) => parts.join(separator));

/** `word` with any of its letters spelled in one of `ways`. */
const respelled = (word, ways) =>
  fc
    .tuple(
      ...[...word].map((letter) =>
        fc.oneof(
          {weight: 4, arbitrary: fc.constant(letter)},
          fc.constantFrom(...ways.map((way) => way(letter))),
        ),
      ),
    )
    .map((letters) => letters.join(''));

const hex = (letter) => letter.charCodeAt(0).toString(16);
const inUrl = (word) =>
  respelled(word, [
    (c) => c.toUpperCase(),
    (c) => `&#x${hex(c)};`,
    (c) => `&Tab;${c}`,
    (c) => `\n${c}`,
    (c) => `\x01${c}`,
  ]);
const inCss = (word) =>
  respelled(word, [(c) => c.toUpperCase(), (c) => `\\${hex(c)} `, (c) => `\\0000${hex(c)}`]);

const url = fc.oneof(
  fc.constantFrom(BEACON, `${BEACON}?a=1&b=<2>`, '#part', ' mailto:a@localhost '),
  inUrl('javascript:').map((scheme) => scheme + SCRIPT),
  inUrl('data:').map((scheme) => `${scheme}text/html,<script>${SCRIPT}</script>`),
);

const cssUrl = fc
  .tuple(inCss('url'), fc.constantFrom('', "'"))
  .map(([name, quote]) => `${name}(${quote}${BEACON}${quote})`);
const cssValue = fc.oneof(
  oneOf('red 4px none rgb(1,2,3) rotate(3deg) linear-gradient(red,blue) inherit calc(1px+2px)'),
  fc.constantFrom("'a</style><b>'", 'red !important'),
  cssUrl,
  fc.tuple(inCss('var'), cssUrl).map(([name, fallback]) => `${name}(--x, ${fallback})`),
  inCss('image-set').map((name) => `${name}('${BEACON}' 1x)`),
);
const property = oneOf(
  'color margin background background-image list-style-image cursor content transform -webkit-mask-image font-family --x',
);
export const declarations = joined(
  fc.tuple(property, cssValue).map((pair) => pair.join(':')),
  3,
  ';',
);

const selector = fc.constantFrom(
  'p',
  'b, i',
  '*',
  'div > p',
  '.a',
  '#a',
  '[title="a,b"]',
  'p::before',
  ':not(p)',
);
const sheet = joined(
  fc.oneof(
    fc.tuple(selector, declarations).map(([name, block]) => `${name}{${block}}`),
    fc.constant(`@import "${BEACON}";`),
    declarations.map((block) => `@media all{*{${block}}}`),
  ),
  3,
);

const tag = fc.oneof(
  oneOf('a b i p div span pre ul li img br input button h1 font'),
  oneOf('table tbody tr td caption colgroup select option form textarea noscript'),
  oneOf(
    'svg math mtext mglyph foreignObject desc annotation-xml title template xmp noembed plaintext listing',
  ),
  oneOf('script style iframe object embed link meta base video source image frameset body x-a'),
);

const clobbering = oneOf(
  'firstChild nextSibling nodeType nodeName attributes parentNode namespaceURI style body hasAttributes getAttribute getAttributeNames',
);
const attribute = fc
  .oneof(
    fc.tuple(
      oneOf('href src action formaction srcset poster background data xlink:href cite usemap'),
      url,
    ),
    fc.tuple(oneOf('onerror onload onfocus ontoggle autofocus'), fc.constant(SCRIPT)),
    fc.tuple(oneOf('name id class for'), clobbering),
    fc.tuple(fc.constant('style'), declarations),
    fc.tuple(
      oneOf('title alt is target data-a'),
      fc.constantFrom('_blank', ' a\tb ', 'x-a', `</noscript><img src=${BEACON}>`, '-->&quot;'),
    ),
  )
  .map(([name, value]) => ` ${name}="${value}"`);

const token = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.tuple(tag, joined(attribute, 3)).map(([name, rest]) => `<${name}${rest}>`),
  },
  {weight: 3, arbitrary: tag.map((name) => `</${name}>`)},
  {
    weight: 2,
    arbitrary: fc.constantFrom(
      'text',
      ' ',
      '&lt;b&gt;',
      '<',
      '&',
      '"',
      '\0',
      'é&nbsp;',
      '<!--',
      '-->',
      '<![CDATA[',
      ']]>',
      SCRIPT,
    ),
  },
  sheet.map((css) => `<style>${css}</style>`),
  clobbering.map((name) => `<form><input name="${name}">`),
);

/** Tags in no order, so that most of it is misnested. */
export const markup = joined(token, 16);

const same = (value) => value;

/** Ways to set up a builder, none of which lets anything load. */
export const SETUPS = {
  'the defaults': same,
  'styles, forms, names and ids': (builder) =>
    builder
      .allowCssStyles()
      .allowFormTag()
      .allowStyleTag()
      .withStyleContainer('box')
      .withCustomNamePolicy(same)
      .withCustomTokenPolicy(same),
  'inlined rules': (builder) => builder.allowCssStyles().inlineStyleRules().addOriginalTagNames(),
  'few tags': (builder) =>
    builder
      .onlyAllowTags(['b', 'td', 'a'])
      .allowCustomElementTag('x-a')
      .allowDataAttributes(['data-a']),
};
