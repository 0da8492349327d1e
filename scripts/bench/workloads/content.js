import DOMPurify from 'dompurify';
import {list, random, records, sentence, word} from './inputs.js';

const link = () => `<a href="https://example.com/${word()}?page=${random(50)}">${sentence(2)}</a>`;

const comment = () =>
  `<p>${sentence(12)} <b>${sentence(2)}</b> ${sentence(8)} ${link()}.<br>${sentence(10)}</p>` +
  `<blockquote class="quote">${sentence(9)} &amp; <i onclick="go()">${word()}</i></blockquote>`;

const section = () =>
  `<h2 id="${word()}">${sentence(4)}</h2>` +
  list(
    4,
    () =>
      `<p>${sentence(30)} <em>${sentence(2)}</em> ${sentence(20)} ${link()} ${sentence(15)}.</p>`,
  ).join('\n') +
  `<ul class="points">${list(4, () => `<li>${sentence(7)}</li>`).join('')}</ul>` +
  `<p style="color: gray; font-size: 12px;">${sentence(8)}<script>track()</script></p>` +
  `<table><tbody>${list(3, () => `<tr><td>${word()}</td><td align="right">${random(1000)}</td></tr>`).join('')}</tbody></table>`;

/** The sides write a void element differently, so results are compared as parsed. That is not timed. */
const asParsed = (results) => ({
  toJSON: () =>
    results.map((html) => new DOMParser().parseFromString(html, 'text/html').body.innerHTML),
});

const sanitizers = new WeakMap();

function sanitize({html}, texts) {
  if (!sanitizers.has(html))
    sanitizers.set(html, new html.sanitizer.HtmlSanitizer.Builder().allowCssStyles().build());
  return asParsed(texts.map((text) => html.SafeHtml.unwrap(sanitizers.get(html).sanitize(text))));
}

// Set once, as a sanitizer is built once.
DOMPurify.setConfig?.({FORBID_ATTR: ['id', 'class']});
const peer = ['DOMPurify', (texts) => asParsed(texts.map((text) => DOMPurify.sanitize(text)))];

export const namespaces = ['goog.html.sanitizer.HtmlSanitizer', 'goog.labs.format.csv'];

export const workloads = {
  'sanitize comments': {input: (scale) => list(10 * scale, comment), run: sanitize, peer},
  'sanitize an article': {
    input: (scale) => [list(20 * scale, section).join('\n')],
    run: sanitize,
    peer,
  },
  CSV: {
    input: (scale) =>
      records(200 * scale)
        .map(
          ({id, name, group, score}) =>
            `${id},${name},"${sentence(3)}, ${random(4) ? group : `""${group}""`}",,${score}\r\n`,
        )
        .join(''),
    run: ({labs}, text) => labs.format.csv.parse(text),
  },
};
