import {md5} from '@noble/hashes/legacy.js';
import {sha256} from '@noble/hashes/sha2.js';
import Long from 'long';
import {list, numbers, random, records, sentence, word} from './inputs.js';

const bytes = (scale) => numbers(4096 * scale, 256);
const digits = (length) => `${1 + random(9)}${numbers(length - 1, 10).join('')}`;

function digestWith(Hash, message) {
  const hash = new Hash();
  hash.update(message);
  return hash.digest();
}

/** The same steps for goog.math.Long and for the `long` package, whose methods have the same names. */
const longSums = (type, texts) =>
  texts.map((text) => {
    const value = type.fromString(text);
    return value
      .multiply(type.fromInt(31))
      .add(value.div(type.fromInt(1000)))
      .toString();
  });

export const namespaces = [
  'string',
  'object',
  'structs.Map',
  'structs.Set',
  'math.Long',
  'math.Integer',
  'crypt',
  'crypt.Sha256',
  'crypt.Md5',
  'crypt.base64',
  'iter',
  'json',
].map((name) => `goog.${name}`);

export const workloads = {
  'collapse, truncate, escape': {
    input: (scale) =>
      list(100 * scale, (at) => `  ${sentence(6)}${at % 3 ? '' : ' <b>&</b>'}\n ${sentence(6)} `),
    run: ({string}, texts) =>
      texts.map((text) => string.htmlEscape(string.truncate(string.collapseWhitespace(text), 60))),
  },
  'natural and version order': {
    input: (scale) => [
      list(100 * scale, () => `${word()} ${random(200)}.png`),
      list(100 * scale, () => numbers(3, 15).join('.')),
    ],
    run: ({string}, [names, versions]) => [
      names.slice().sort(string.intAwareCompare),
      versions.slice().sort(string.compareVersions),
    ],
  },
  'object clone and extend': {
    input: (scale) => records(200 * scale),
    run: ({object}, items) =>
      items.map((item) => {
        const copy = object.clone(item);
        object.extend(copy, {score: 0, isActive: true});
        return copy;
      }),
    peer: [
      'native',
      (items) => items.map((item) => Object.assign({}, item, {score: 0, isActive: true})),
    ],
  },
  'object filter and equals': {
    input: (scale) => records(200 * scale),
    run: ({object}, items) =>
      items.map((item) =>
        object.equals(
          item,
          object.filter(item, (value) => value !== 7),
        ),
      ),
  },
  'structs.Map': {
    input: (scale) => list(500 * scale, () => word() + random(40 * scale)),
    run({structs}, keys) {
      const counts = new structs.Map();
      for (const key of keys) counts.set(key, counts.get(key, 0) + 1);
      for (let at = 0; at < keys.length; at += 5) counts.remove(keys[at]);
      return counts.getValues();
    },
    peer: [
      'Map',
      (keys) => {
        const counts = new Map();
        for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
        for (let at = 0; at < keys.length; at += 5) counts.delete(keys[at]);
        return [...counts.values()];
      },
    ],
  },
  'structs.Set': {
    input: (scale) => [numbers(300 * scale, 500 * scale), numbers(300 * scale, 500 * scale)],
    run({structs}, [first, second]) {
      const set = new structs.Set(first);
      return [second.filter((item) => set.contains(item)), set.intersection(second).getValues()];
    },
  },
  Long: {
    input: (scale) => list(100 * scale, () => digits(8 + random(10))),
    run: ({math}, texts) => longSums(math.Long, texts),
    peer: ['long', (texts) => longSums(Long, texts)],
  },
  Integer: {
    input: (scale) => list(5 * scale, () => [digits(60), digits(25)]),
    run: ({math: {Integer}}, pairs) =>
      pairs
        .map((texts) => texts.map((text) => Integer.fromString(text)))
        .map(([a, b]) => a.multiply(a).divide(b).add(b).toString()),
    peer: [
      'BigInt',
      (pairs) => pairs.map((texts) => texts.map(BigInt)).map(([a, b]) => String((a * a) / b + b)),
    ],
  },
  'SHA-256': {
    input: bytes,
    run: ({crypt}, message) => digestWith(crypt.Sha256, message),
    peer: ['@noble/hashes', (message) => [...sha256(new Uint8Array(message))]],
  },
  MD5: {
    input: bytes,
    run: ({crypt}, message) => digestWith(crypt.Md5, message),
    peer: ['@noble/hashes', (message) => [...md5(new Uint8Array(message))]],
  },
  base64: {
    input: bytes,
    run: ({crypt: {base64}}, message) =>
      base64.decodeStringToByteArray(base64.encodeByteArray(message)),
  },
  'UTF-8': {
    input: (scale) => list(20 * scale, () => `${sentence(10)} café 東京 😀`),
    run: ({crypt}, texts) =>
      texts.map((text) => crypt.utf8ByteArrayToString(crypt.stringToUtf8ByteArray(text))),
  },
  'iter pipeline': {
    input: (scale) => numbers(1000 * scale),
    run: ({iter}, items) =>
      iter.toArray(
        iter.map(
          iter.filter(items, (item) => item % 3 > 0),
          (item) => item * 2,
        ),
      ),
  },
  JSON: {
    input: (scale) => records(100 * scale),
    run: ({json}, items) => json.parse(json.serialize(items)),
    peer: ['native', (items) => JSON.parse(JSON.stringify(items))],
  },
};
