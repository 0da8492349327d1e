import fc from 'fast-check';
import {difference, forAll, throws} from '../../support/spec.js';
import {cut, field, moduleNamed, parseAll} from './helpers.js';

const cuts = fc.array(fc.nat());

/** What a parser says of itself after `pieces`, the last of which it must refuse. */
function refusal(parser, ...pieces) {
  const last = pieces.pop();
  parseAll(parser, pieces);
  expect([parser.isInputValid(), parser.getErrorMessage()]).toEqual([true, null]);
  expect(() => parser.parse(last)).toThrowError(/^The stream is broken @\d+/);
  const message = parser.getErrorMessage();
  expect(parser.isInputValid()).toBeFalse();
  expect(() => parser.parse(last)).toThrowError(/^The stream is broken/);
  return message;
}

describe('goog.net.streams.JsonStreamParser', () => {
  const create = (options) => new goog.net.streams.JsonStreamParser(options);

  it('gives each object or array as soon as it is whole, and passes over other elements', () => {
    const parser = create();
    expect(parser.acceptsBinaryInput()).toBeFalse();
    expect(parser.parse(' [{"a": "]}\\"')).toBeNull();
    expect(parser.parse('"}, 1, "b", null, [tr')).toEqual([{a: ']}"'}]);
    expect([parser.parse('ue]'), parser.done()]).toEqual([[[true]], false]);
    expect([parser.parse('] x'), parser.done(), parser.getExtraInput()]).toEqual([
      null,
      true,
      ' x',
    ]);
  });

  it('reads words and escapes that come a character at a time, and refuses a misspelt word', () => {
    const text = '[[true,false,null,-1.5e3,"\\u00e9\\""]]';
    expect(parseAll(create(), [...text])).toEqual(JSON.parse(text));
    for (const word of ['true', 'false', 'null'])
      for (let at = 1; at < word.length; at++) refusal(create(), `[[${word.slice(0, at)}`, 'x');
  });

  it('gives the text of messages on request', () => {
    expect(create({deliverMessageAsRawString: true}).parse('[[1, 2] , {"a":1}, { }]')).toEqual([
      '[1, 2]',
      ' {"a":1}',
      '{}',
    ]);
  });

  it('refuses bad input as soon as it comes, and all that follows', () => {
    for (const bad of ['{', '[x', '[[1,]', '[{1', '[[1}', '[[tx', '[[1 2', '[,'])
      expect(refusal(create(), bad)).toContain(bad);
    expect(refusal(create(), '[]', ' ', 'x')).toContain('x');
  });

  difference(
    'plain-fault',
    'JsonStreamParser counts a malformed number as a broken stream',
    () => {
      const parser = create();
      expect(() => parser.parse('[[1e.]')).toThrow();
      return parser.isInputValid();
    },
    {original: true, ours: false},
  );

  it('knows the white space of JSON', () => {
    const {isJsonWhitespace} = moduleNamed('goog.net.streams.utils');
    expect([...' \t\r\n\f\u00a0a'].map((c) => +isJsonWhitespace(c))).toEqual([1, 1, 1, 1, 0, 0, 0]);
  });
});

describe('goog.net.streams.PbJsonStreamParser', () => {
  const create = () => new (moduleNamed('goog.net.streams.PbJsonStreamParser'))();

  it('tags messages with 1 and the status with 2, however they are cut', () => {
    expect(create().acceptsBinaryInput()).toBeFalse();
    forAll([cuts], (places) => {
      throwUnless(parseAll(create(), cut('[[[1,"]"],[]],[5,"x"]]', places))).toEqual([
        {1: '[1,"]"]'},
        {1: '[]'},
        {2: '[5,"x"]'},
      ]);
    });
  });

  it('lets either part be missing', () => {
    const parsed = ['[]', '[[[1]]]', '[,[2]]', '[ null,[2]]'].map((text) => create().parse(text));
    expect(parsed).toEqual([null, [{1: '[1]'}], [{2: '[2]'}], [{2: '[2]'}]]);
  });

  it('refuses a second status, and input before or after the stream', () => {
    expect(refusal(create(), '[,[1],[2]]')).toContain('extra status');
    expect(refusal(create(), 'x')).toContain('unexpected input token');
    expect(refusal(create(), '[]', 'x')).toContain('extra input');
  });

  difference(
    'plain-fault',
    'PbJsonStreamParser gives the messages of a piece that ends in white space',
    () => create().parse('[[[1]]]\n'),
    {original: null, ours: [{1: '[1]'}]},
  );

  difference(
    'plain-fault',
    'PbJsonStreamParser reads a null list that is cut',
    () => parseAll(create(), ['[nu', 'll,[2]]']),
    {original: throws(Error), ours: [{2: '[2]'}]},
  );

  difference(
    'plain-fault',
    'PbJsonStreamParser refuses stray text after its list, on most of which the original never returns',
    () => create().parse('[[]null,[2]]'),
    {original: [{2: '[2]'}], ours: throws(Error)},
  );
});

describe('goog.net.streams.PbStreamParser', () => {
  const create = () => new goog.net.streams.PbStreamParser();

  it('gives the bytes of messages and statuses, and drops padding', () => {
    const bytes = Uint8Array.from([...field(1, [7, 8]), ...field(15, [0]), ...field(2, [])]);
    expect(create().acceptsBinaryInput()).toBeTrue();
    expect(create().parse(bytes.buffer)).toEqual([{1: Uint8Array.of(7, 8)}, {2: Uint8Array.of()}]);
  });

  it('joins a long message from many pieces', () => {
    const body = Array.from({length: 200_000}, (_unused, at) => at % 251);
    const [message] = parseAll(create(), cut(field(1, body), [2, 999, 70_000, 150_000]));
    expect(message[1].join()).toBe(body.join());
  });

  difference(
    'plain-fault',
    'PbStreamParser counts a length of 2 GiB or more as a broken stream',
    () => {
      const parser = create();
      expect(() => parser.parse([0x0a, 0x80, 0x80, 0x80, 0x80, 8])).toThrow();
      return parser.isInputValid();
    },
    {original: true, ours: false},
  );

  it('names what is wrong with a tag or a length', () => {
    expect(refusal(create(), [0x8a])).toContain('invalid tag');
    expect(refusal(create(), [0x08])).toContain('invalid wire type');
    expect(refusal(create(), field(1, [1]), [0x1a])).toContain('@3/0. Error: unexpected tag');
    expect(refusal(create(), [0x0a, 255, 255, 255, 255, 16])).toContain('too long');
  });
});

describe('goog.net.streams, in base 64', () => {
  const create = () => new (moduleNamed('goog.net.streams.Base64PbStreamParser'))();

  it('decodes whole groups, with padding between them', () => {
    const decoder = new goog.net.streams.Base64StreamDecoder();
    expect(['AQ', '==Ag', 'M='].map((piece) => decoder.decode(piece))).toEqual([null, [1], [2, 3]]);
    expect(() => decoder.decode('!!!!')).toThrowError(/^The stream is broken @8/);
    expect(decoder.isInputValid()).toBeFalse();
    expect(() => decoder.decode('AAAA')).toThrowError(/already broken/);
  });

  it('parses protocol buffers, and reports the faults of both layers', () => {
    expect(create().acceptsBinaryInput()).toBeFalse();
    expect(parseAll(create(), [...'CgIHCA=='])).toEqual([{1: Uint8Array.of(7, 8)}]);
    expect(refusal(create(), '!!!!')).toContain('!');
    expect(refusal(create(), 'CAAA')).toContain('invalid wire type');
  });

  difference(
    'plain-fault',
    'Base64StreamDecoder does not count line breaks into its groups',
    () => {
      const decoder = new goog.net.streams.Base64StreamDecoder();
      return ['AQID\nBAU', 'G'].flatMap((piece) => decoder.decode(piece) ?? []);
    },
    {original: [1, 2, 3, 4, 5], ours: [1, 2, 3, 4, 5, 6]},
  );
});
