import {publicNames} from '../build/public-names.ts';

/** The loader is on by default in ours, and these say so. */
const DIFFERENT = ['goog.ENABLE_DEBUG_LOADER', 'goog.DEPENDENCIES_ENABLED', 'goog.basePath'];
/** These are random, or numbered in the order in which files load. */
const GENERATED =
  /\.Listenable\.IMPLEMENTED_BY_PROP$|\.(BufferedViewportSizeMonitor|WebChannel|WebSocket|eventTargetTester)\.EventType\.|\.MockClock\.nextId$/;
/** These come from `getUniqueId`, so only what precedes their number is compared. */
const NUMBERED =
  /\.(PixelDensityMonitor|Palette|SliderBase)\.EventType\.|\.AnimatedZippy\.Events\./;
/** Long lists of constants, which ours sorts or groups in its own way. */
const REGROUPED =
  /\.(events\.EventType|webgl|editor\.BrowserFeature|BrowserChannel\.Event|testAgents|adobeReader|LocaleFeature|\w+_en_ISO)$/;

describe('every public constant, define and enum value', () => {
  it('is the same in both libraries', () => {
    const [theirs, mine] = [original, ours].map((lib) => publicNames(lib));
    const isConstant = (name) =>
      Object(theirs.get(name)) !== theirs.get(name) && !name.includes('.prototype.');
    const shared = [...theirs.keys()].filter(
      (name) =>
        mine.has(name) && isConstant(name) && !DIFFERENT.includes(name) && !GENERATED.test(name),
    );
    const valueIn = (names, name) =>
      NUMBERED.test(name) ? names.get(name).replace(/_\d+$/, '_') : names.get(name);
    const valuesIn = (names) =>
      Object.fromEntries(shared.map((name) => [name, valueIn(names, name)]));
    expect(shared).toContain('goog.LOCALE');
    expect(valuesIn(mine)).toEqual(valuesIn(theirs));
  });

  it('has its place in its enum, since programs loop over those', () => {
    const [theirs, mine] = [original, ours].map((lib) => publicNames(lib));
    const isEnum = (value) =>
      value?.constructor === Object && Object.keys(value).every((key) => /^[A-Z\d_]+$/.test(key));
    const orderOf = (one, other) => Object.keys(one).filter((key) => key in other);
    const shuffled = [...theirs].filter(([name, value]) => {
      const twin = mine.get(name);
      return isEnum(value) && twin && `${orderOf(value, twin)}` !== `${orderOf(twin, value)}`;
    });
    expect(shuffled.map(([name]) => name).filter((name) => !REGROUPED.test(name))).toEqual([]);
  });
});
