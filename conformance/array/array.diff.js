import fc from 'fast-check';
import {agree} from '../support/spec.js';

const element = fc.oneof(
  fc.integer({min: -3, max: 3}),
  fc.constantFrom(NaN, -0, 0.5, '1', 'a', '', null, undefined, true),
);
const dense = fc.array(element, {maxLength: 8});
const sparse = fc.sparseArray(element, {maxLength: 8, maxNumElements: 6});
const editable = fc.oneof(
  dense,
  sparse,
  sparse.map((items) => ({...items, length: items.length})),
);
const readable = fc.oneof(
  editable,
  fc.string({unit: fc.constantFrom('a', '1', 'b'), maxLength: 5}),
);
const index = fc.option(fc.integer({min: -10, max: 10}), {nil: undefined});

/** Tells a hole from `undefined`. */
const shape = (value) =>
  typeof value === 'object' && value ? [value.length, Object.entries(value)] : value;

describe('goog.array', () => {
  const visitors =
    'forEach forEachRight filter map some every count find findIndex findRight findIndexRight concatMap toObject bucket';
  for (const name of visitors.split(' ')) {
    agree(
      `${name} visits the same elements and gives the same result`,
      [readable],
      (lib, items) => {
        const visited = [];
        return [
          shape(lib.array[name](items, (item, at) => visited.push([item, at]) && item)),
          visited,
        ];
      },
    );
  }

  for (const name of ['indexOf', 'lastIndexOf', 'contains', 'peek', 'toArray']) {
    agree(`${name} reads alike`, [readable, element, index], (lib, ...args) =>
      shape(lib.array[name](...args)),
    );
  }

  const edits = {
    insertAt: [element, index],
    insertArrayAt: [editable, index],
    remove: [element],
    removeLast: [element],
    removeAt: [index],
    removeIf: [fc.constant(Boolean)],
    removeAllIf: [fc.constant(Boolean)],
    removeDuplicates: [],
    splice: [index, index, element],
    clear: [],
    binaryInsert: [element],
    binaryRemove: [element],
    binarySearch: [element],
    moveItem: [fc.nat(8), fc.nat(8)],
    equals: [editable],
    compare3: [editable],
    isSorted: [fc.constant(null), fc.boolean()],
    slice: [index, index],
    zip: [readable],
  };
  for (const [name, args] of Object.entries(edits)) {
    agree(`${name} leaves the same list`, [editable, ...args], (lib, items, ...rest) => [
      shape(lib.array[name](items, ...rest)),
      shape(items),
    ]);
  }

  for (const [name, args] of Object.entries({
    extend: [editable, element],
    rotate: [fc.integer()],
    insert: [element],
    flatten: [sparse],
  })) {
    agree(`${name} leaves the same array`, [dense, ...args], (lib, items, ...rest) => [
      shape(lib.array[name](items, ...rest)),
      shape(items),
    ]);
  }

  const numbers = fc.array(fc.oneof(fc.integer(), fc.double({noNaN: true})), {
    maxLength: 60,
    size: 'max',
  });
  for (const name of ['sort', 'stableSort']) {
    agree(
      `${name} orders alike`,
      [fc.oneof(numbers, fc.array(fc.integer(), {minLength: 30}), fc.array(fc.string()))],
      (lib, items) => [lib.array[name](items), items],
    );
  }

  agree(
    'stableSort keeps the same ties in order',
    [fc.array(fc.nat(99), {maxLength: 80, size: 'max'})],
    (lib, items) => [lib.array.stableSort(items, (a, b) => (a % 10) - (b % 10)), items],
  );

  agree(
    'range counts alike',
    [index, index, fc.constantFrom(undefined, 0, 2, -1, 0.3)],
    (lib, ...args) => lib.array.range(...args),
  );
});
