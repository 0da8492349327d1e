import {expectCalls} from '../../support/calls.js';
import {difference, throws} from '../../support/spec.js';

const {HTML5LocalStorage, HTML5SessionStorage, HTML5WebStorage, mechanismfactory} =
  goog.storage.mechanism;
const {QUOTA_EXCEEDED, STORAGE_DISABLED} = goog.storage.mechanism.ErrorCode;

describe('goog.storage over Web Storage', () => {
  afterEach(() => [localStorage, sessionStorage].forEach((area) => area.clear()));

  for (const [name, Mechanism] of [
    ['localStorage', HTML5LocalStorage],
    ['sessionStorage', HTML5SessionStorage],
  ]) {
    it(`keeps strings in ${name}`, () => {
      const mechanism = new Mechanism();
      mechanism.set('length', 'é');
      expect(window[name].getItem('length')).toBe('é');
      expect([[...mechanism], goog.iter.toArray(mechanism)]).toEqual([['length'], ['é']]);
      expectCalls(mechanism, [
        ['isAvailable', true],
        ['getCount', 1],
        ['key', 0, 'length'],
        ['get', 'length', 'é'],
        ['remove', 'length', undefined],
        ['get', 'length', null],
        ['set', 'a', '', undefined],
        ['clear', undefined],
        ['getCount', 0],
      ]);
    });
  }

  it('keeps the old value when a new one is over the quota', () => {
    const mechanism = new HTML5SessionStorage();
    mechanism.set('a', 'old');
    expect(() => mechanism.set('a', 'x'.repeat(6e6))).toThrow(QUOTA_EXCEEDED);
    expect(mechanism.get('a')).toBe('old');
  });

  it('is unavailable where the browser blocks storage', () => {
    spyOnProperty(window, 'localStorage').and.throwError('blocked');
    expect([new HTML5LocalStorage().isAvailable(), mechanismfactory.create()]).toEqual([
      false,
      null,
    ]);
    Object.getOwnPropertyDescriptor(window, 'localStorage').get.and.callThrough();
  });

  difference(
    'plain-fault',
    'Writing to Web Storage that the browser withholds throws `STORAGE_DISABLED`',
    () => new HTML5WebStorage(null).set('a', 'b'),
    {original: throws(TypeError), ours: {thrown: STORAGE_DISABLED}},
  );

  it('refuses a value that is not a string, also while iterating', () => {
    const {INVALID_VALUE} = goog.storage.mechanism.ErrorCode;
    const damaged = new HTML5WebStorage({length: 1, key: () => 'a', getItem: () => ({})});
    expect(() => damaged.get('a')).toThrow(INVALID_VALUE);
    expect(() => damaged.__iterator__().next()).toThrow(INVALID_VALUE);
    expect([...damaged]).toEqual(['a']);
  });

  it('has a factory, which can add a namespace', () => {
    mechanismfactory.create('app').set('a', '1');
    mechanismfactory.createHTML5LocalStorage().set('b', '2');
    mechanismfactory.createHTML5SessionStorage('tab').set('c', '3');
    expect([{...localStorage}, {...sessionStorage}]).toEqual([
      {'app::a': '1', b: '2'},
      {'tab::c': '3'},
    ]);
    expect(mechanismfactory.createIEUserData()).toBeNull();
  });
});
