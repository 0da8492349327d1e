import {expectCalls} from '../support/calls.js';
import {itWithConstructorFunctions} from '../support/spec.js';
import {memoryMechanism} from './memory.js';

const {Storage, RichStorage, ExpiringStorage, CollectableStorage, EncryptedStorage} = goog.storage;
const {INVALID_VALUE, DECRYPTION_ERROR} = goog.storage.ErrorCode;

const fail = () => {
  throw 'broken';
};

describe('goog.storage', () => {
  let memory, time;
  beforeEach(() => {
    memory = memoryMechanism(goog);
    time = 1000;
    spyOn(Date, 'now').and.callFake(() => time);
  });

  it('Storage keeps JSON in ASCII, and takes undefined for removal', () => {
    const storage = new Storage(memory);
    storage.set('a', {é: [1, null]});
    storage.set('b', null);
    expect([...memory.entries.values()]).toEqual(['{"\\u00e9":[1,null]}', 'null']);
    expectCalls(storage, [
      ['get', 'a', {é: [1, null]}],
      ['get', 'b', null],
      ['set', 'a', undefined, undefined],
      ['remove', 'b', undefined],
      ['get', 'a', undefined],
    ]);
    expect(memory.getCount()).toBe(0);
  });

  it('Storage throws on damaged text and leaves it, but takes a failed read for no value', () => {
    memory.set('a', '{');
    expect(() => new Storage(memory).get('a')).toThrow(INVALID_VALUE);
    expect(memory.get('a')).toBe('{');
    expect(new Storage({get: fail}).get('a')).toBeUndefined();
  });

  it('RichStorage keeps notes beside a value', () => {
    const storage = new RichStorage(memory);
    storage.set('a', Object.assign(new RichStorage.Wrapper(0), {by: 'me'}));
    storage.set('b', 'x');
    expect([...memory.entries.values()]).toEqual(['{"data":0,"by":"me"}', '{"data":"x"}']);
    expectCalls(storage, [
      ['get', 'a', 0],
      ['getWrapper', 'a', {data: 0, by: 'me'}],
      ['get', 'c', undefined],
    ]);
  });

  it('RichStorage refuses what has no wrapper', () => {
    for (const text of ['null', '1', '"a"', '{}']) {
      memory.set('a', text);
      expect(() => new RichStorage(memory).get('a')).toThrow(INVALID_VALUE);
    }
  });

  it('ExpiringStorage drops a value when it is read after its time', () => {
    const storage = new ExpiringStorage(memory);
    storage.set('a', 1, 2000);
    expect(memory.get('a')).toBe('{"data":1,"expiration":2000,"creation":1000}');
    time = 2000;
    expect(storage.get('a')).toBe(1);
    time = 2001;
    expectCalls(ExpiringStorage, [
      ['getCreationTime', storage.getWrapper('a', true), 1000],
      ['getExpirationTime', storage.getWrapper('a', true), 2000],
      ['isExpired', storage.getWrapper('a', true), true],
    ]);
    expect([storage.get('a'), memory.get('a')]).toEqual([undefined, null]);
  });

  it('ExpiringStorage drops a value from the future, and one that is set to a past time', () => {
    const storage = new ExpiringStorage(memory);
    storage.set('a', 1);
    storage.set('b', 1);
    storage.set('b', 2, 999);
    expect([...memory]).toEqual(['a']);
    time = 999;
    expect(storage.get('a')).toBeUndefined();
  });

  it('CollectableStorage sweeps expired values, and foreign ones only if strict', () => {
    const storage = new CollectableStorage(memory);
    storage.set('old', 1, 1500);
    storage.set('kept', 2);
    memory.set('damaged', '{');
    memory.set('bare', '{}');
    time = 2000;
    storage.collect();
    expect([...memory]).toEqual(['kept', 'damaged', 'bare']);
    expect(storage.collectInternal(['kept', 'bare', 'none'], true)).toEqual(['bare', 'none']);
    storage.collect(true);
    expect([...memory]).toEqual(['kept']);
  });

  it('EncryptedStorage hides keys and values, and keeps secrets apart', () => {
    const [one, other] = ['one', 'other'].map((secret) => new EncryptedStorage(memory, secret));
    one.set('name', 'Zoë 😀');
    other.set('name', 2, 1500);
    expect(JSON.stringify([...memory.entries])).not.toMatch(/name|Zo.u00eb/);
    expect([one.get('name'), other.get('name')]).toEqual(['Zoë 😀', 2]);
    time = 2000;
    one.collect(true);
    expect(memory.getCount()).toBe(1);
    one.remove('name');
    expect(memory.getCount()).toBe(0);
  });

  it('EncryptedStorage tells a damaged wrapper from a damaged value', () => {
    const storage = new EncryptedStorage(memory, 'secret');
    storage.set('a', 1);
    const [key] = memory;
    memory.set(key, '{"data":"abc","salt":[]}');
    expect(() => storage.get('a')).toThrow(INVALID_VALUE);
    memory.set(key, '{"data":"abcdefgh","salt":[1]}');
    expect(() => storage.get('a')).toThrow(DECRYPTION_ERROR);
  });
});

describe('goog.storage.mechanism', () => {
  const {PrefixedMechanism, ErrorHandlingMechanism, IterableMechanism} = goog.storage.mechanism;

  itWithConstructorFunctions('Mechanism has its abstract methods, for mocks to replace', () => {
    expect(Object.keys(goog.storage.mechanism.Mechanism.prototype)).toEqual(
      jasmine.arrayContaining(['get', 'set', 'remove']),
    );
  });

  it('IterableMechanism needs an iterator from its subclass', () => {
    class Bare extends IterableMechanism {}
    expect(() => new Bare().getCount()).toThrowError('unimplemented abstract method');
  });

  it('PrefixedMechanism sees only its own keys', () => {
    const memory = memoryMechanism(goog, new Map([['ab::k', '0']]));
    const part = new PrefixedMechanism(memory, 'a');
    part.set('k', '1');
    part.set('__proto__', '2');
    expect([...memory]).toEqual(['ab::k', 'a::k', 'a::__proto__']);
    expect([[...part], goog.iter.toArray(part), part.get('k'), part.getCount()]).toEqual([
      ['k', '__proto__'],
      ['1', '2'],
      '1',
      2,
    ]);
    part.clear();
    expect([...memory]).toEqual(['ab::k']);
  });

  it('ErrorHandlingMechanism reports failures, and only those', () => {
    const reports = [];
    const use = (inner) => {
      const safe = new ErrorHandlingMechanism(inner, (...args) => reports.push(args));
      return [safe.set('k', 'v'), safe.get('k'), safe.remove('k')][1];
    };
    expect([use(memoryMechanism(goog)), use({set: fail, get: fail, remove: fail})]).toEqual([
      'v',
      null,
    ]);
    expect(reports).toEqual([
      ['broken', 'set', 'k', 'v'],
      ['broken', 'get', 'k'],
      ['broken', 'remove', 'k'],
    ]);
  });
});
