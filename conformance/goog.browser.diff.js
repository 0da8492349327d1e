import {publicNames} from '../build/public-names.ts';

/** The loader is on by default in ours, and these say so. */
const DIFFERENT = ['goog.ENABLE_DEBUG_LOADER', 'goog.DEPENDENCIES_ENABLED', 'goog.basePath'];
/** These are random, or numbered in the order in which files load. */
const GENERATED =
  /\.Listenable\.IMPLEMENTED_BY_PROP$|\.(BufferedViewportSizeMonitor|WebChannel|WebSocket|eventTargetTester)\.EventType\.|\.MockClock\.nextId$/;
/** These come from `getUniqueId`, so only what precedes their number is compared. */
const NUMBERED =
  /\.(PixelDensityMonitor|Palette|SliderBase)\.EventType\.|\.AnimatedZippy\.Events\./;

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
});
