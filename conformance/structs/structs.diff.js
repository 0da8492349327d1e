import fc from 'fast-check';
import {callSeries, replay} from '../support/calls.js';
import {agree} from '../support/spec.js';
import {everyMethod, reachesAlike} from '../support/trace.js';

const small = fc.nat(6);
const mixed = fc.constantFrom(1, '1', 'a', ' ', null, undefined, true, 'toString');
const word = fc.string({unit: fc.constantFrom(...'ab1'), maxLength: 3});
const shapeOf = (node) =>
  node && [
    node.nodeType,
    node.x,
    node.y,
    node.point?.value,
    ...[node.nw, node.ne, node.sw, node.se].map(shapeOf),
  ];

describe('goog.structs', () => {
  for (const [name, create, signatures, inspect] of [
    [
      'Map',
      (lib) => new lib.structs.Map(),
      {'set set get': [mixed, small], 'remove has': [mixed], containsValue: [small]},
      (map) => [map.getKeys(), map.getValues(), map.size],
    ],
    [
      'Set',
      (lib) => new lib.structs.Set(),
      {
        'add add remove has': [mixed],
        'addAll removeAll containsAll equals isSubsetOf': [fc.array(mixed)],
      },
      (set) => [...set],
    ],
    [
      'StringSet',
      (lib) => new lib.structs.StringSet(),
      {
        clear: [],
        'add add remove has': [mixed],
        'addArray removeArray containsArray': [fc.array(mixed)],
      },
      (set) => [set.values(), set.getCount(), set.isEmpty()],
    ],
    [
      'Queue',
      (lib) => new lib.structs.Queue(),
      {'enqueue enqueue enqueue remove contains': [mixed], 'dequeue peek getCount isEmpty': []},
      (queue) => queue.getValues(),
    ],
    [
      'Heap',
      (lib) => new lib.structs.Heap(),
      {'insert insert insert': [small, fc.nat()], 'remove peek': []},
      (heap) => heap.clone().getValues(),
    ],
    [
      'CircularBuffer',
      (lib) => new lib.structs.CircularBuffer(4),
      {'add add get containsKey': [small], set: [small, small], getLast: []},
      (buffer) => buffer.getValues(),
    ],
    [
      'LinkedMap',
      (lib) => new lib.structs.LinkedMap(4),
      {'set set get': [mixed, small], 'shift pop peek': [], setMaxCount: [small]},
      (map) => map.getKeys(),
    ],
    [
      'LinkedMap as a cache',
      (lib) => new lib.structs.LinkedMap(4, true),
      {'set set get peekValue': [mixed, small], remove: [mixed], setMaxCount: [small]},
      (map) => map.getKeys(),
    ],
    [
      'AvlTree',
      (lib) => new lib.structs.AvlTree(),
      {'add add add remove indexOf getKthValue': [fc.nat(25)]},
      (tree) => [tree.getHeight(), tree.getValues().join()],
    ],
    [
      'Trie',
      (lib) => new lib.structs.Trie(),
      {'set add getKeyAndPrefixes': [word, fc.nat(1)], 'remove getKeys containsPrefix': [word]},
      (trie) => trie.getValues(),
    ],
    [
      'QuadTree',
      (lib) => new lib.structs.QuadTree(0, 0, 3, 2),
      {'set remove get': [fc.nat(3), fc.nat(3), small], getValues: []},
      (tree) => JSON.stringify(shapeOf(tree.getRootNode())),
    ],
  ]) {
    agree(`${name} answers a series of calls alike`, [callSeries(signatures)], (lib, calls) =>
      replay(create(lib), calls, inspect),
    );
  }

  const starts = fc
    .uniqueArray(fc.nat(30), {minLength: 1, maxLength: 15})
    .map((numbers) => numbers.sort((a, b) => a - b));
  agree('InversionMap splices alike', [starts, starts], (lib, old, patch) => {
    const map = new lib.structs.InversionMap(old, old.map(String));
    map.spliceInversion(patch, [...patch]);
    return Array.from({length: 32}, (_, key) => map.at(key));
  });

  agree('AvlTree walks alike from any start', [fc.array(word), word], (lib, values, start) => {
    const [tree, seen] = [new lib.structs.AvlTree(), []];
    values.forEach((value) => tree.add(value));
    for (const walk of ['inOrderTraverse', 'reverseOrderTraverse'])
      tree[walk]((value) => void seen.push(value), start);
    return seen;
  });
});

describe('the overrides of goog.structs', () => {
  const UNREACHED = {
    // A lookup adds nothing, so it does not check the limit. A node has no methods.
    LinkedMap: ['#get > #getCount', '#removeNode > #remove'],
  };

  /** Gives `collection` once `method` has been called on it with 0, 1 and 2. */
  function filled(collection, method) {
    for (const value of [0, 1, 2]) collection[method](value, value);
    return collection;
  }
  function family(lib) {
    const [root, child] = [0, 1].map((key) => new lib.structs.TreeNode(key, key));
    root.addChild(child);
    return root;
  }
  for (const [name, create] of Object.entries({
    CircularBuffer: (lib) => filled(new lib.structs.CircularBuffer(2), 'add'),
    Heap: (lib) => filled(new lib.structs.Heap(), 'insert'),
    LinkedMap: (lib) => filled(new lib.structs.LinkedMap(3, true), 'set'),
    Pool: (lib) => new lib.structs.Pool(2, 3),
    PriorityPool: (lib) => new lib.structs.PriorityPool(2, 3),
    PriorityQueue: (lib) => filled(new lib.structs.PriorityQueue(), 'enqueue'),
    SimplePool: (lib) => new lib.structs.SimplePool(1, 2),
    TreeNode: family,
  })) {
    const argumentLists = (lib) => [[], [0], [1], [7, 7], [() => {}], [create(lib), 0]];
    reachesAlike(`are called by ${name}`, everyMethod(create, argumentLists), UNREACHED[name]);
  }
});
