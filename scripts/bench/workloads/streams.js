import {list, numbers, random, sentence, word} from './inputs.js';

/** About what one network read brings. */
const PIECE = 4096;

const piecesOf = (whole) =>
  list(Math.ceil(whole.length / PIECE), (at) => whole.slice(at * PIECE, (at + 1) * PIECE));

const change = (id) => ({
  id,
  path: `${word()}/${word()}/${random(1e6)}`,
  deleted: !random(8),
  fields: {title: sentence(4), text: sentence(random(20)), scores: numbers(4, 1000)},
});

/** Field 1 with up to 1,000 bytes. */
function frame() {
  const size = 20 + random(980);
  return [10, ...(size < 128 ? [size] : [(size & 127) | 128, size >> 7]), ...numbers(size, 256)];
}

const parse = (parser, pieces) => pieces.map((piece) => parser.parse(piece));

export const namespaces = ['goog.net.streams.JsonStreamParser', 'goog.net.streams.PbStreamParser'];

export const workloads = {
  'JSON stream': {
    input: (scale) => piecesOf(JSON.stringify(list(200 * scale, change))),
    run: ({net}, pieces) => parse(new net.streams.JsonStreamParser(), pieces),
  },
  'protobuf stream': {
    input: (scale) =>
      piecesOf(Uint8Array.from(list(200 * scale, frame).flat())).map(({buffer}) => buffer),
    run: ({net}, pieces) => parse(new net.streams.PbStreamParser(), pieces),
  },
};
