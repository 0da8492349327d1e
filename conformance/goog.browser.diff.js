import {publicNames} from '../build/public-names.ts';

/** The loader is on by default in ours, and these say so. */
const DIFFERENT = ['goog.ENABLE_DEBUG_LOADER', 'goog.DEPENDENCIES_ENABLED', 'goog.basePath'];
/** These are random, or numbered in the order in which files load. */
const GENERATED =
  /\.Listenable\.IMPLEMENTED_BY_PROP$|\.(BufferedViewportSizeMonitor|WebChannel|WebSocket)\.EventType\.|\.MockClock\.nextId$/;

describe('every public constant, define and enum value', () => {
  it('is the same in both libraries', () => {
    const [theirs, mine] = [original, ours].map((lib) => publicNames(lib));
    const isConstant = (name) =>
      Object(theirs.get(name)) !== theirs.get(name) && !name.includes('.prototype.');
    const shared = [...theirs.keys()].filter(
      (name) =>
        mine.has(name) && isConstant(name) && !DIFFERENT.includes(name) && !GENERATED.test(name),
    );
    const valuesIn = (names) => Object.fromEntries(shared.map((name) => [name, names.get(name)]));
    expect(shared).toContain('goog.LOCALE');
    expect(valuesIn(mine)).toEqual(valuesIn(theirs));
  });
});
