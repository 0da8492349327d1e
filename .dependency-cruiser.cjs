/** What must stay loadable with no DOM file: the language core. */
const CORE =
  'array|asserts/asserts|collections|color|crypt|disposable|functions|iter|json|labs|log|math|memoize|object|' +
  'promise|proto2|pubsub|reflect|singleton|string/(?!linkify)|structs|uri|url|useragent|async/(run|nexttick|deferred)';

const FOUNDATIONS = 'asserts/asserts|reflect|debug/error\\.';
const SERVICES = 'net|storage|history|soy';
const under = (folders) => `^src/goog/(${folders})`;

module.exports = {
  forbidden: [
    {
      name: 'no-cycles',
      severity: 'error',
      from: {},
      to: {circular: true, viaOnly: {dependencyTypesNot: ['type-only']}},
    },
    {
      name: 'base-stands-alone',
      severity: 'error',
      from: {path: '^src/base/'},
      to: {pathNot: '^src/base/'},
    },
    {
      name: 'no-runtime-dependencies',
      severity: 'error',
      from: {path: '^src/goog/'},
      to: {pathNot: '^src/(base|goog)/'},
    },
    {
      name: 'core-needs-no-dom',
      severity: 'error',
      from: {path: under(CORE)},
      to: {
        path: under('dom|html|events|style|window|a11y|net|storage|history|soy|timer'),
        dependencyTypesNot: ['type-only'],
      },
    },
    {
      name: 'foundations-import-no-higher-layer',
      severity: 'error',
      from: {path: under(FOUNDATIONS)},
      to: {path: '^src/goog/', pathNot: under(`${FOUNDATIONS}|object/_own|debug/_typename`)},
    },
    {
      name: 'services-are-on-top',
      severity: 'error',
      from: {path: under('dom|html|style|window|a11y|i18n|timer|events/(?!onlinehandler)')},
      to: {path: under(SERVICES), dependencyTypesNot: ['type-only']},
    },
  ],
  options: {tsPreCompilationDeps: true, doNotFollow: {path: 'node_modules'}},
};
