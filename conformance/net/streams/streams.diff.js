import fc from 'fast-check';
import {agree} from '../../support/spec.js';
import {cut, field} from './helpers.js';

const cuts = fc.array(fc.nat(), {maxLength: 30});
const json = fc
  .tuple(fc.array(fc.jsonValue({maxDepth: 3})), fc.constantFrom('', '\t'))
  .map(([values, indent]) => JSON.stringify(values, null, indent));
const fields = fc
  .array(fc.tuple(fc.constantFrom(1, 2, 15), fc.uint8Array({maxLength: 300, size: 'max'})))
  .map((list) => list.flatMap(([number, bytes]) => field(number, bytes)));

const eachPiece = (parser, pieces) => pieces.map((piece) => parser.parse(piece));

describe('goog.net.streams', () => {
  agree(
    'JsonStreamParser gives the same messages with the same pieces',
    [json, cuts, fc.boolean()],
    (lib, text, places, deliverMessageAsRawString) =>
      eachPiece(
        new lib.net.streams.JsonStreamParser({deliverMessageAsRawString}),
        cut(text, places),
      ),
  );

  agree(
    'JsonStreamParser does, or refuses the same piece, where messages begin alike',
    [
      fc.array(
        fc.constantFrom(
          ...['{"id":1}', '{"id":[0,{"id":2}]}', '{"id":"\\\\"}', '{"id":",{"}', '7'].flatMap(
            (text) => Array(4).fill(text),
          ),
          '',
          '{"id":1]',
        ),
        {minLength: 8},
      ),
      cuts,
    ],
    (lib, elements, places) => {
      const parser = new lib.net.streams.JsonStreamParser();
      return cut(`[${elements}]`, places.slice(0, 6)).map((piece) => {
        try {
          return parser.parse(piece);
        } catch {
          return 'refused';
        }
      });
    },
  );

  agree('PbStreamParser does', [fields, cuts], (lib, bytes, places) =>
    eachPiece(new lib.net.streams.PbStreamParser(), cut(bytes, places)),
  );

  agree(
    'Base64StreamDecoder gives the same bytes',
    [fc.base64String(), cuts],
    (lib, text, places) => {
      const decoder = new lib.net.streams.Base64StreamDecoder();
      return cut(text, places).map((piece) => decoder.decode(piece));
    },
  );
});
