import {globSync} from 'tinyglobby';
import {tsImport} from 'tsx/esm/api';

const {canUse, layerOf, LAYERS} = await tsImport('./build/folders.ts', import.meta.url);

const layers = new Map(globSync('src/goog/**/*.ts').map((file) => [file, layerOf(file)]));
const filesOf = (accepts) =>
  [...layers].filter(([, layer]) => layer && accepts(layer)).map(([file]) => `^${file}$`);

const layerRules = LAYERS.map((layer, at) => ({
  name: `${layer.name.replaceAll(' ', '-')}-imports-upward`,
  comment: 'The layers are in build/folders.ts.',
  from: {path: filesOf((other) => other === layer)},
  to: {path: filesOf((other) => LAYERS.indexOf(other) > at || !canUse(layer.tier, other.tier))},
})).filter(({from, to}) => from.path.length && to.path.length);

export default {
  forbidden: [
    {
      name: 'no-cycles',
      from: {},
      to: {circular: true, viaOnly: {dependencyTypesNot: ['type-only']}},
    },
    {name: 'base-stands-alone', from: {path: '^src/base/'}, to: {pathNot: '^src/base/'}},
    {
      name: 'no-runtime-dependencies',
      from: {path: '^src/goog/'},
      to: {pathNot: '^src/(base|goog)/'},
    },
    ...layerRules,
  ].map((rule) => ({...rule, severity: 'error'})),
  options: {tsPreCompilationDeps: true, doNotFollow: {path: 'node_modules'}},
};
