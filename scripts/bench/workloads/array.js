import * as toolkit from 'es-toolkit';
import {list, numbers, random, records} from './inputs.js';

const isEven = (number) => number % 2 === 0;
const double = (number) => number * 2;
const add = (sum, number) => sum + number;
const byScore = (a, b) => a.score - b.score;
const pair = (number) => [number, number + 1];

export const namespaces = ['goog.array'];

export const workloads = {
  'filter, map, reduce': {
    input: (scale) => numbers(1000 * scale),
    run: ({array}, items) => array.reduce(array.map(array.filter(items, isEven), double), add, 0),
    peer: ['native', (items) => items.filter(isEven).map(double).reduce(add, 0)],
  },
  'search short lists': {
    input: (scale) => list(100 * scale, () => numbers(8, 12)),
    run: ({array}, lists) =>
      lists.map(
        (items) =>
          array.indexOf(items, 3) + array.contains(items, 5) + array.findIndex(items, isEven),
      ),
    peer: [
      'native',
      (lists) =>
        lists.map((items) => items.indexOf(3) + items.includes(5) + items.findIndex(isEven)),
    ],
  },
  removeDuplicates: {
    input: (scale) => numbers(1000 * scale, 400 * scale),
    run({array}, items) {
      const unique = [];
      array.removeDuplicates(items, unique);
      return unique;
    },
    peer: ['es-toolkit', toolkit.uniq],
  },
  'sort numbers': {
    input: (scale) => numbers(1000 * scale),
    run({array}, items) {
      const copy = items.slice();
      array.sort(copy);
      return copy;
    },
    peer: ['native', (items) => items.slice().sort((a, b) => a - b)],
  },
  stableSort: {
    input: (scale) => records(500 * scale),
    run({array}, items) {
      const copy = items.slice();
      array.stableSort(copy, byScore);
      return copy;
    },
    peer: ['native', (items) => items.slice().sort(byScore)],
  },
  'binaryInsert, binarySearch': {
    input: (scale) => numbers(300 * scale),
    run({array}, items) {
      const sorted = [];
      for (const item of items) array.binaryInsert(sorted, item);
      return items.map((item) => array.binarySearch(sorted, item));
    },
  },
  'flatten, concatMap': {
    input: (scale) => list(100 * scale, () => [numbers(3), random(9), [numbers(2)]]),
    run: ({array}, nested) => array.concatMap(array.flatten(nested), pair),
    peer: ['es-toolkit', (nested) => toolkit.flatMap(toolkit.flattenDeep(nested), pair)],
  },
  'bucket, toObject': {
    input: (scale) => records(500 * scale),
    run: ({array}, items) => [
      array.bucket(items, (item) => item.group),
      array.toObject(items, (item) => item.name),
    ],
    peer: [
      'es-toolkit',
      (items) => [
        toolkit.groupBy(items, (item) => item.group),
        toolkit.keyBy(items, (item) => item.name),
      ],
    ],
  },
  'edit in place': {
    input: (scale) => list(10 * scale, () => numbers(50, 60)),
    run: ({array}, lists) =>
      lists.map((items) => {
        const copy = array.clone(items);
        for (let at = 0; at < 10; at++) {
          array.insertAt(copy, at, at * 3);
          array.remove(copy, items[at]);
          array.moveItem(copy, at, 30 - at);
        }
        array.extend(copy, items);
        array.removeAllIf(copy, isEven);
        return copy;
      }),
  },
};
