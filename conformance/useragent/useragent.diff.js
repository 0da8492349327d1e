import fc from 'fast-check';
import {agree} from '../support/spec.js';
import {AGENTS, hints, pretend} from './agents.js';

const real = fc.constantFrom(...Object.values(AGENTS));
const words = fc.constantFrom(
  ...new Set(Object.values(AGENTS).flatMap((agent) => agent.split(' '))),
);
const agent = fc.oneof(
  real,
  fc.tuple(real, words).map((parts) => parts.join(' ')),
  fc.array(words, {maxLength: 12}).map((parts) => parts.join(' ')),
);
const brands = fc
  .subarray(['Chromium', 'Opera', 'Microsoft Edge'])
  .map((names) => names.map((brand) => ({brand, version: '97'})));
const data = fc.option(
  fc.record({
    brands,
    mobile: fc.boolean(),
    platform: fc.constantFrom('', 'Linux', 'Android', 'Chrome OS'),
  }),
  {freq: 2},
);

describe('user agent detection', () => {
  afterEach(() => [original, ours].forEach((lib) => pretend(lib)));

  agree('answers every question alike', [agent, data], (lib, text, changes) => {
    pretend(lib, text, changes && hints(changes));
    const parts = [
      lib.labs.userAgent.browser,
      lib.labs.userAgent.engine,
      lib.labs.userAgent.platform,
      lib.labs.userAgent.device,
    ];
    const {browser} = lib.labs.userAgent;
    return [
      parts.map((part) =>
        Object.keys(part)
          .filter((name) => /^(is(?!At|Version)|getVersion$)/.test(name))
          .sort()
          .map((name) => [name, part[name]()]),
      ),
      Object.values(browser.Brand).map((brand) => [
        browser.isAtLeast(brand, 18),
        browser.isAtMost(brand, 96),
        !!browser.fullVersionOf(brand),
        changes || browser.getVersionStringForLogging(brand),
      ]),
    ];
  });

  const scrap = fc.string({
    unit: fc.constantFrom('Ab', 'A', 'c', '/', '/1', ' ', ' (', ')', '\n', 'Ab/2 ('),
    maxLength: 20,
    size: 'max',
  });
  agree('splits products alike', [fc.oneof(agent, scrap)], (lib, text) =>
    lib.labs.userAgent.util.extractVersionTuples(text),
  );
});
