/** One file of the Closure tree. */
import {isTestOnly, type Tier} from '../folders.js';
import {format} from '../passes/format.js';
import {printDoc} from '../passes/jsdoc.js';
import type {Form} from './units.js';

export interface TreeFile {
  output: string;
  form: Form;
  tier: Tier;
  provides: string[];
  requires: string[];
  /** Whether it only lets a member, such as `goog.Uri.QueryData`, be required by itself. */
  isAlias: boolean;
  /** Whether that member is a type which base.js does not name, as it does each enum and typedef. */
  isAliasOfClass: boolean;
  hasNestedTypes: boolean;
  hasGlobals: boolean;
  overview: string;
  suppressed: string[];
  requiresTypes: string[];
  /** The constant that holds a namespace, for those that have one. */
  aliases: Map<string, string>;
  body: string;
}

export const byNamespace = (files: TreeFile[]): Map<string, TreeFile> =>
  new Map(files.flatMap((file) => file.provides.map((name) => [name, file])));

const ALWAYS_SUPPRESSED = [
  // Other files are read from `goog` at each use, so that stubs reach them, and some are only loaded.
  'extraRequire',
  'missingRequire',
  // TypeScript has checked these, and narrows types where the compiler cannot.
  'strictMissingProperties',
  'strictPrimitiveOperators',
];

/** What stands above the body of `file`. ClojureScript reads each require from one line. */
function headerOf(file: TreeFile): string {
  const {provides, requires, aliases} = file;
  const suppressed = [...new Set([...ALWAYS_SUPPRESSED, ...file.suppressed])];
  const declarations =
    file.form === 'provide'
      ? provides.map((name) => `goog.provide('${name}');`)
      : [
          `goog.module('${provides[0]}');`,
          ...(file.isAlias ? [] : ['goog.module.declareLegacyNamespace();']),
        ];
  const constant = (name: string) => (aliases.has(name) ? `const ${aliases.get(name)} = ` : '');
  return [
    printDoc({
      prose: '',
      tags: [`@fileoverview ${file.overview.trim()}`, `@suppress {${suppressed.join(', ')}}`],
    }),
    ...declarations,
    ...(isTestOnly(file.tier) ? [`goog.setTestOnly('${provides[0]}');`] : []),
    '',
    ...requires.map((name) => `${constant(name)}goog.require('${name}');`),
    ...file.requiresTypes
      .filter((name) => !requires.includes(name))
      .map((name) => `goog.requireType('${name}');`),
  ]
    .join('\n')
    .trim();
}

export const printFile = async (file: TreeFile): Promise<string> =>
  `${headerOf(file)}\n\n${await format(file.body)}`;
