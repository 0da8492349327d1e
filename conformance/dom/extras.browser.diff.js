import fc from 'fast-check';
import {agree} from '../support/spec.js';
import {build, parse, plans} from './page.js';

describe("goog.dom's iterators, classes and dataset on generated input", () => {
  const steps = fc.array(fc.constantFrom('next', 'next', 'next', 'next', 'skipTag', 'restartTag'), {
    maxLength: 30,
    size: 'max',
  });
  agree(
    'a walk passes the same places',
    [plans, fc.nat(9), fc.boolean(), fc.boolean(), fc.boolean(), steps],
    (lib, plan, start, byNode, reversed, free, calls) => {
      const nodes = build(plan);
      const iterator = new (byNode ? lib.dom.NodeIterator : lib.dom.TagIterator)(
        nodes[start % nodes.length],
        reversed,
        free,
      );
      return calls.map((name) => [
        iterator[name]()?.done,
        nodes.indexOf(iterator.node),
        iterator.tagType,
        iterator.depth + 0,
      ]);
    },
  );

  const name = fc.constantFrom('a', 'b', 'c');
  const names = fc.oneof(name, fc.array(name, {maxLength: 3}), fc.constant(null));
  const call = fc.oneof(
    fc.tuple(fc.constantFrom('add', 'remove', 'swap', 'enable', 'toggle', 'has'), name, name),
    fc.tuple(fc.constant('addRemove'), names, names),
  );
  agree(
    'classes edits alike',
    [fc.constantFrom('', 'a', ' a  b a', 'b\tc'), call],
    (lib, className, [method, ...args]) => {
      const element = Object.assign(document.createElement('p'), {className});
      return [lib.dom.classes[method](element, ...args), element.className];
    },
  );

  const key = fc.string({unit: fc.constantFrom('a', 'B', '-', '1'), maxLength: 3});
  agree(
    'dataset maps keys alike, in HTML and XML',
    [fc.boolean(), key, key],
    (lib, isHtml, written, read) => {
      const element = isHtml ? parse('<p></p>') : document.createElementNS(null, 'p');
      const {dataset} = lib.dom;
      lib.dom.dataset.set(element, written, 'v');
      const found = [
        dataset.get(element, written),
        dataset.get(element, read),
        dataset.has(element, read),
        {...dataset.getAll(element)},
      ];
      dataset.remove(element, read);
      return [found, element.outerHTML];
    },
  );
});
