import {list, random, word} from './inputs.js';

const query = () => `q=${word()}%20${word()}&page=${random(50)}&lang=en&tag=${word()}`;
const address = () =>
  `https://www.${word()}.com${random(4) ? '' : ':8080'}/${word()}/${word()}${random(5) ? '' : '%C3%A9'}.html?${query()}#${word()}`;
const addresses = (scale) => list(100 * scale, address);

export const namespaces = ['goog.Uri', 'goog.uri.utils'];

export const workloads = {
  'parse and read': {
    input: addresses,
    run: ({Uri}, texts) =>
      texts
        .map((text) => Uri.parse(text))
        .map((uri) => [uri.getDomain(), uri.getPath(), uri.getFragment()]),
    peer: [
      'URL',
      (texts) =>
        texts
          .map((text) => new URL(text))
          .map((url) => [url.hostname, decodeURI(url.pathname), url.hash.slice(1)]),
    ],
  },
  'parse and print': {
    input: addresses,
    run: ({Uri}, texts) => texts.map((text) => Uri.parse(text).toString()),
    peer: ['URL', (texts) => texts.map((text) => new URL(text).href)],
  },
  resolve: {
    input: (scale) =>
      addresses(scale).map((base, at) => [
        base,
        [`../${word()}/a.png`, `/${word()}?x=1`, `${word()}.css`, '#top'][at % 4],
      ]),
    run: ({Uri}, pairs) =>
      pairs.map(([base, reference]) => Uri.resolve(base, reference).toString()),
    peer: ['URL', (pairs) => pairs.map(([base, reference]) => new URL(reference, base).href)],
  },
  'read a query': {
    input: addresses,
    run: ({Uri}, texts) =>
      texts
        .map((text) => Uri.parse(text))
        .map((uri) => [uri.getParameterValue('q'), uri.getParameterValue('tag')]),
    peer: [
      'URL',
      (texts) =>
        texts
          .map((text) => new URL(text).searchParams)
          .map((found) => [found.get('q'), found.get('tag')]),
    ],
  },
  'edit a query': {
    input: addresses,
    run: ({Uri}, texts) =>
      texts.map((text) =>
        Uri.parse(text)
          .setParameterValue('page', 2)
          .removeParameter('lang')
          .setParameterValue('sort', 'new')
          .toString(),
      ),
  },
  'uri.utils': {
    input: addresses,
    run: ({uri: {utils}}, texts) =>
      texts.map((text) => [
        utils.getDomain(text),
        utils.getParamValue(text, 'page'),
        utils.hasParam(text, 'tag'),
        utils.setParam(text, 'lang', 'de'),
        utils.appendParam(text, 'ref', 'home'),
      ]),
  },
};
