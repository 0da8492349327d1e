import {difference, itUncompiled, itWithAsserts, throws} from '../support/spec.js';
import {defineSample} from './sample.js';

describe('goog.proto2', () => {
  let Sample, type, field, make, plain;
  beforeAll(() => ({Sample, type, field, make, plain} = defineSample(goog)));
  const FULL = {
    id: 1,
    full_name: 'A "b"',
    on: true,
    big: '9007199254740993',
    ratio: 'NaN',
    color: 2,
    scores: [3, -4],
    part: {label: 'x'},
    children: [{id: 2}],
  };

  describe('descriptors', () => {
    it('name a type and find its fields', () => {
      expect([type.getName(), type.getFullName(), type.getContainingType()]).toEqual([
        'Sample',
        'spec.Sample',
        null,
      ]);
      expect(
        type
          .getFields()
          .map((each) => each.getTag())
          .join(),
      ).toBe('1,2,3,4,5,6,7,8,10');
      expect([
        type.findFieldByTag(3),
        type.getFieldsMap()[3],
        type.findFieldByTag(9),
        field('constructor'),
      ]).toEqual([field('on'), field('on'), null, null]);
      expect(field('part').getFieldMessageType().getContainingType()).toBe(
        field('id').getContainingType(),
      );
    });

    for (const [question, names] of Object.entries({
      isRequired: 'id',
      isRepeated: 'scores children',
      isPacked: 'scores',
      isCompositeType: 'part children',
      isOptional: 'full_name on big ratio color part',
      deserializationConversionPermitted: 'big ratio',
    })) {
      it(`answer ${question} for ${names}`, () =>
        expect(
          type
            .getFields()
            .filter((each) => each[question]())
            .map((each) => each.getName())
            .join(' '),
        ).toBe(names));
    }

    it('give the types of a field', () => {
      expect([field('big').getFieldType(), field('big').getNativeType()]).toEqual([
        goog.proto2.FieldDescriptor.FieldType.INT64,
        String,
      ]);
    });
  });

  describe('a message', () => {
    it('sets, adds, reads and clears values', () => {
      const [message, name, scores] = [new Sample(), field('full_name'), field('scores')];
      const read = () => [
        message.has(name),
        message.get(name),
        message.getOrDefault(name),
        message.countOf(scores),
        message.arrayOf(scores),
      ];
      message.set(name, 'Ada');
      [5, 6].forEach((score) => message.add(scores, score));
      expect([...read(), message.get(scores, 1)]).toEqual([true, 'Ada', 'Ada', 2, [5, 6], 6]);
      [name, scores].forEach((each) => message.clear(each));
      expect(read()).toEqual([false, null, 'none', 0, []]);
    });

    it('copies, merges and compares deeply', () => {
      const source = make({id: 1, scores: [1], part: {label: 'x'}});
      const copy = source.clone();
      expect([
        copy.equals(source),
        copy.get(field('part')) === source.get(field('part')),
        copy.equals(null),
      ]).toEqual([true, false, false]);
      copy.mergeFrom(make({id: 2, scores: [2], part: {}}));
      expect([plain(copy), copy.equals(source)]).toEqual([
        {id: 2, scores: [1, 2], part: {label: 'x'}},
        false,
      ]);
      copy.copyFrom(make({on: false}));
      expect(plain(copy)).toEqual({on: false});
    });

    it('fills in defaults', () => {
      const message = new Sample();
      message.initDefaults(false);
      expect(plain(message)).toEqual({part: {}});
      message.initDefaults(true);
      expect(plain(message)).toEqual({
        id: 0,
        full_name: 'none',
        on: false,
        big: '0',
        ratio: 0,
        color: 1,
        part: {label: ''},
      });
    });

    itWithAsserts('refuses a wrong value, index, field or tag', () => {
      const message = make({scores: [1], part: {}});
      expect(() => message.set(field('id'), '1')).toThrowError(/Assertion failed/);
      expect(() => message.get(field('scores'), 1)).toThrowError(/index 1 is out of bounds/);
      expect(() => message.get(field('part')).has(field('id'))).toThrowError(
        /does not contain the given field/,
      );
      expect(() => message.setUnknown(1, 1)).toThrowError(/not unknown/);
      expect(() => make({nope: 1})).toThrowError(/Failed to find field: nope/);
      expect(() =>
        goog.proto2.Util.assert(!goog.proto2.Util.conductChecks(), 'checked'),
      ).toThrowError(/checked/);
    });

    difference(
      'shared-state',
      'Adding to a lazily read list of messages keeps the changes made to its earlier ones',
      () => {
        const message = new goog.proto2.PbLiteSerializer().deserialize(type, {
          10: [[, 1, , , , , , [5]]],
        });
        const first = message.get(field('children'));
        first.copyFrom(make({id: 9}));
        message.add(field('children'), new Sample());
        return message.get(field('children')).get(field('id'));
      },
      {original: 1, ours: 9},
    );
  });

  describe('the serializers', () => {
    it('leave the format to subclasses', () => {
      const [base, lazy] = [new goog.proto2.Serializer(), new goog.proto2.LazyDeserializer()];
      for (const call of [
        () => base.serialize(),
        () => base.deserializeTo(),
        () => lazy.deserializeField(),
        () => new goog.proto2.Message(),
      ])
        expect(call).toThrowError('unimplemented abstract method');
      expect(() => lazy.deserializeTo()).toThrowError('Unimplemented');
    });

    it('write objects by tag, by name or in camel case', () => {
      const {ObjectSerializer} = goog.proto2;
      expect(plain(make(FULL))).toEqual(FULL);
      const message = make({full_name: 'a', on: 1, big: 5, 99: 'unknown'});
      expect(new ObjectSerializer().serialize(message)).toEqual({
        2: 'a',
        3: true,
        4: '5',
        99: 'unknown',
      });
      const camel = new ObjectSerializer(ObjectSerializer.KeyOption.CAMEL_CASE_NAME, true, true);
      expect(camel.serialize(message)).toEqual({fullName: 'a', on: 1, big: '5', 99: 'unknown'});
      expect(plain(camel.deserialize(type, {fullName: 'a', nope: 1}))).toEqual({full_name: 'a'});
    });

    difference(
      'plain-fault',
      'The proto2 object format reads back, in camel case, a field whose name has capitals',
      () => {
        const {Message, ObjectSerializer} = goog.proto2;
        class Account extends Message {
          getDescriptor() {
            return descriptor;
          }
        }
        const descriptor = Message.createDescriptor(Account, {
          0: {},
          1: {name: 'main_userId', fieldType: Message.FieldType.INT32, type: Number},
        });
        const camel = new ObjectSerializer(ObjectSerializer.KeyOption.CAMEL_CASE_NAME, false, true);
        return camel.serialize(camel.deserialize(descriptor, {mainUserId: 7}));
      },
      {original: {}, ours: {mainUserId: 7}},
    );

    itUncompiled('read enum names with DECODE_SYMBOLIC_ENUMS', () => {
      goog.proto2.Serializer.DECODE_SYMBOLIC_ENUMS = true;
      expect(plain(make({color: 'BLUE'}))).toEqual({color: 2});
      goog.proto2.Serializer.DECODE_SYMBOLIC_ENUMS = false;
    });

    it('write arrays, from index 1 or 0', () => {
      const lite = new goog.proto2.PbLiteSerializer();
      const message = make({id: 7, on: true, 9: 'unknown'});
      expect(lite.serialize(message)).toEqual([, 7, , 1, , , , , , 'unknown']);
      lite.setZeroIndexed(true);
      expect(lite.serialize(message)).toEqual([7, , 1, , , , , , 'unknown']);
      expect(plain(lite.deserialize(type, lite.serialize(make(FULL))))).toEqual(FULL);
    });
  });

  describe('the text format', () => {
    const write = (message, ...options) =>
      new goog.proto2.TextFormatSerializer(...options).serialize(message);
    const read = (text, skipsUnknown) => {
      const message = new Sample();
      return (
        new goog.proto2.TextFormatSerializer(skipsUnknown).deserializeTo(message, text) ??
        plain(message)
      );
    };

    it('has a line for each value', () => {
      const text =
        'id: 1\nfull_name: "A \\"b\\""\non: true\nbig: 9007199254740993\nratio: NaN\ncolor: BLUE\nscores: 3\nscores: -4\npart {\n  label: "x"\n}\nchildren {\n  id: 2\n}\n';
      expect(write(make(FULL))).toBe(text);
      expect(read(text)).toEqual(FULL);
      expect(write(make({color: 2, 20: [1, {3: 'a'}]}), false, true)).toBe(
        'color: 2\n20: 1\n20 {\n  3: "a"\n}\n',
      );
    });

    for (const [text, result] of [
      ['id: 0x1f, scores: [1, 2]; ratio: -inf # why', {id: 31, ratio: '-Infinity', scores: [1, 2]}],
      [
        'part: < label: "a" "b" > color: 2 ratio: 1.5f',
        {ratio: 1.5, color: 2, part: {label: 'ab'}},
      ],
      ['nope: 1', 'Unknown field: nope'],
      ['id 1', 'Expected token ":"'],
      ['part { label: "a" >', 'Expected token "}"'],
      ['on: yes', 'Unknown type for bool: yes'],
      ['color: PINK', 'Unknown enum value: PINK'],
      ['1: 2', 'Missing field name'],
      ['part 1', 'Expected token "{"'],
      ['scores: [1 2]', 'Expected token ","'],
    ]) {
      it(`reads ${text}`, () => expect(read(text)).toEqual(result));
    }

    it('can skip unknown fields', () =>
      expect(read('a: [1, 2] b { c < d: "x" > } id: 1', true)).toEqual({id: 1}));

    it('has a parser that keeps its error', () => {
      const parser = new goog.proto2.TextFormatSerializer.Parser();
      expect([parser.parse(new Sample(), 'x: 1'), parser.getError()]).toEqual([
        false,
        'Unknown field: x',
      ]);
    });

    difference(
      'numbers',
      'The proto2 text format reads an exponent without a decimal point',
      () => read('ratio: 1e-7'),
      {original: {ratio: 1}, ours: {ratio: 1e-7}},
    );
    difference(
      'plain-fault',
      'The proto2 text format reads back every string that it writes',
      () => read(write(make({full_name: 'é\u00001\0'}))),
      {original: throws(SyntaxError), ours: {full_name: 'é\u00001\0'}},
    );
    difference(
      'plain-fault',
      'The proto2 text format reports a stray character or bracket, and does not drop the rest',
      () => [read('id: 1 @ on: true'), read('id: 1 } on: true')],
      {original: [{id: 1}, {id: 1}], ours: ['Missing field name', 'Expected END token']},
    );
    difference(
      'plain-fault',
      'The proto2 text format skips an unknown field together with its separator',
      () => read('x: 1, id: 2', true),
      {original: 'Missing field name', ours: {id: 2}},
    );
    difference(
      'plain-fault',
      'The proto2 text format names the kind of token that it expected, in place of a pattern',
      () => read('on: 1'),
      {
        original: 'Expected token type: /^-?[a-zA-Z][a-zA-Z0-9_]*/',
        ours: 'Expected token type: identifier',
      },
    );
    difference(
      'large-input',
      'The proto2 text format is read at any depth',
      () => read('x{'.repeat(20000) + '}'.repeat(20000), true),
      {original: throws(RangeError), ours: {}},
    );
  });

  it('copies, compares and writes messages that are nested 900 deep', () => {
    let message = new Sample();
    for (let depth = 0; depth < 900; depth++) {
      const parent = new Sample();
      parent.add(field('children'), message);
      message = parent;
    }
    const copy = message.clone();
    expect(copy.equals(message)).toBeTrue();
    expect(make(plain(copy)).equals(message)).toBeTrue();
    copy.initDefaults(false);
    expect(copy.equals(message)).toBeFalse();
  });

  difference(
    'large-input',
    'The proto2 text format reads a string with millions of escapes',
    () => {
      const text = `full_name: "${'\\n'.repeat(5e6)}"`;
      const message = new goog.proto2.TextFormatSerializer().deserialize(type, text);
      return message.get(field('full_name')).length;
    },
    {original: throws(RangeError), ours: 5e6},
  );
});
