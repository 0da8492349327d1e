/**
 * The one table of src/goog. A file may import from its own layer and those above it in the table,
 * and its tier decides which exported bundle holds it, and whether it is for tests only.
 */

/** The exported bundles, each with the ones that must load before it. */
export const TIERS = {
  core: [],
  ui: ['core'],
  testing: ['core'],
  'ui-testing': ['core', 'ui', 'testing'],
} as const;

export type Tier = keyof typeof TIERS;

export interface Layer {
  name: string;
  tier: Tier;
  /** `a/` is a folder, `a/b*` the files that start so, and `a/b` one file. The longest match decides. */
  places: string[];
}

const layer = (name: string, tier: Tier, places: string): Layer => ({
  name,
  tier,
  places: places.split(/\s+/),
});

// prettier-ignore
export const LAYERS: readonly Layer[] = [
  layer('foundations', 'core', 'asserts/ reflect/ flags/ object/_own debug/_typename debug/error structs/_walk'),
  layer('objects', 'core', 'object/ functions/ memoize/ collections/ singleton/ disposable/'),
  layer('arrays', 'core', 'array/ iter/'),
  layer('strings', 'core', 'string/ json/ delegate/'),
  layer('numbers', 'core', 'math/ color/'),
  layer('user agent', 'core', 'labs/useragent/ useragent/'),
  layer('logging', 'core', 'debug/ log/'),
  layer('promises', 'core', 'async/ promise/ streams/'),
  layer('structures', 'core', 'uri/ url/ crypt/ proto/ proto2/ pubsub/ stats/ labs/structs/ labs/format/'),
  layer('events', 'core', 'events/ labs/events/ net/networkstatusmonitor'),
  layer('timers', 'core', `timer/ async/animationdelay async/conditionaldelay async/debouncer async/delay
    async/throttle async/legacy_throttle events/pastehandler events/inputhandler events/onlinehandler`),
  layer('collections', 'core', 'structs/'),
  layer('safe markup', 'core', `html/ fs/blob fs/url asserts/dom string/linkify dom/_describe dom/element
    dom/htmlelement dom/nodetype dom/tagname dom/tags`),
  layer('locales', 'core', 'i18n/ date/ locale/'),
  layer('documents', 'core', 'dom/ window/'),
  layer('styles', 'core', 'style/ cssom/ a11y/ labs/dom/ labs/style/'),
  layer('content', 'core', `format/ soy/ history/ html/sanitizer/ html/cssspecificity html/textextractor
    debug/baseformatter debug/formatter debug/htmlformatter debug/textformatter debug/console`),
  layer('storage', 'core', 'storage/ fs/ db/ crypt/blobhasher labs/storage/ labs/pubsub/ debug/tracer'),
  layer('network', 'core', 'net/ labs/net/ messaging/ debug/errorreporter i18n/uchar/remotenamefetcher'),
  layer('modules', 'core', 'loader/ module/'),
  layer('vectors', 'ui', 'vec/ webgl/'),
  layer('effects', 'ui', 'fx/ positioning/ spell/ dom/fontsizemonitor'),
  layer('widgets', 'ui', 'ui/ graphics/ tweak/ debug/debugwindow debug/devcss/ debug/divconsole debug/fancywindow debug/_log-pane'),
  layer('editor', 'ui', 'editor/ ui/editor/'),
  layer('testing', 'testing', `testing/ labs/mock/ labs/testing/ html/testing labs/net/webchannel/testing/
    labs/useragent/test* useragent/useragenttestutil crypt/hashtester events/eventtargettester events/_tester*
    storage/storagetester storage/collectablestoragetester storage/mechanism/mechanismtest*
    storage/mechanism/mechanisms* storage/mechanism/iterablemechanismtests storage/mechanism/_checks`),
  layer('widget testing', 'ui-testing', 'testing/ui/ testing/multitestrunner testing/editor/ testing/graphics'),
];

const covers = (place: string, stem: string): boolean =>
  /[/*]$/.test(place) ? stem.startsWith(place.replace('*', '')) : stem === place;

/** The layer of a source, given its path from the checkout's root. */
export function layerOf(file: string): Layer | undefined {
  const stem = file.replace(/^src\/goog\/|\.ts$/g, '');
  const matches = LAYERS.flatMap((row) =>
    row.places.filter((place) => covers(place, stem)).map((place) => ({row, place})),
  );
  return matches.sort((a, b) => b.place.length - a.place.length)[0]?.row;
}

export const isTestOnly = (tier: Tier): boolean => tier.endsWith('testing');

/** Tells whether the bundle of `tier` runs with that of `other` loaded. */
export const canUse = (tier: Tier, other: Tier): boolean =>
  tier === other || (TIERS[tier] as readonly Tier[]).includes(other);

/** The path of a tier's exported bundle. */
export const bundleOf = (tier: Tier): string =>
  `dist/reclosure${tier === 'core' ? '' : `.${tier}`}.min.js`;
