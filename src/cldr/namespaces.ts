/** Where each table lives in the library. */
import type {TableName} from './locale-data.js';

export interface Home {
  table: TableName;
  namespace: string;
  /** Its file in goog/i18n, without the extension. */
  file: string;
  /** `global` is a name to assign, with a namespace for each locale; `module` has a getter and a setter. */
  kind: 'global' | 'module' | 'rule';
}

const home = (
  kind: Home['kind'],
  table: TableName,
  name: string = table,
  file = name.toLowerCase(),
): Home => ({
  table,
  namespace: `goog.i18n.${name}`,
  file,
  kind,
});

export const HOMES: Home[] = [
  home('global', 'DateTimeSymbols'),
  home('global', 'DateTimePatterns'),
  home('global', 'NumberFormatSymbols'),
  home('global', 'CompactNumberFormatSymbols'),
  home('module', 'DateIntervalSymbols', 'dateIntervalSymbols'),
  home('module', 'DateIntervalPatterns', 'dateIntervalPatterns'),
  home('module', 'RelativeDateTimeSymbols', 'relativeDateTimeSymbols'),
  home('module', 'DurationSymbols'),
  home('module', 'ListFormatSymbols', 'ListFormatSymbols', 'listsymbols'),
  home('rule', 'pluralRule', 'pluralRules'),
  home('rule', 'ordinalRule', 'ordinalRules'),
];

export const setterOf = ({kind, table}: Home): string =>
  kind === 'rule' ? 'setRule' : `set${table}`;

/** The line that credits Unicode in every file of data. */
export const creditLine = (version: string): string =>
  `// Locale data from CLDR ${version}, © Unicode, Inc., under the licence in data/LICENSE.`;
