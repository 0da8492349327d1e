import {literal} from '../../src/cldr/literals.js';
import type {Value} from '../../src/cldr/table.js';

/** The code of generated sources, by their paths under src/goog, without the extension. */
export type GeneratedSources = Record<string, string>;

/** An exported constant, all of whose keys are data. */
export const constant = (doc: string, name: string, type: string, value: Value): string =>
  `/** ${doc} */\nexport const ${name}: ${type} = ${literal(value, () => false)};\n\n`;

export const words = (list: string): string[] => list.trim().split(/\s+/);

/** "Dash/Connector" gives DASH_CONNECTOR. */
export const constantName = (text: string): string =>
  text
    .toUpperCase()
    .replace(/[^A-Z0-9]+/g, '_')
    .replace(/_$/, '');

/** The name that the original gives a character picker's message, which translations are keyed by. */
export const messageName = (text: string): string => `MSG_CP_${constantName(text)}`;
