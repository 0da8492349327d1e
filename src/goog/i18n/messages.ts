/**
 * @fileoverview Declares a message in ICU's syntax for the compiler to translate.
 * @provide goog.i18n.messages
 */

import {COMPILED} from '../../base/base.js';
import * as asserts from '../asserts/asserts.js';

/** What translators are told about a message. */
export interface IcuTemplateOptions {
  description: string;
  /** Tells apart messages that have the same text. */
  meaning?: string;
  /** A sample value for each placeholder. */
  example?: {[key: string]: string};
  /** The code that each placeholder stands for. */
  original_code?: {[key: string]: string};
}

function check(template: string, options: IcuTemplateOptions): void {
  const closureStyle = /\{\$[^}]+\}/.exec(template);
  asserts.assert(
    !closureStyle,
    'closure-style placeholder: "%s" found in ICU template: "%s"',
    closureStyle?.[0],
    template,
  );
  asserts.assert(options.description, 'no description supplied');
  for (const [option, value] of Object.entries(options)) {
    const isMap = option === 'example' || option === 'original_code';
    asserts.assert(
      isMap || option === 'description' || option === 'meaning',
      'unknown option name: "%s"',
      option,
    );
    if (!value) continue;
    asserts.assert(
      typeof value === (isMap ? 'object' : 'string'),
      'invalid %s: "%s"',
      isMap ? option + ' map' : option,
      value,
    );
    for (const [name, text] of isMap ? Object.entries(value) : []) {
      asserts.assert(
        /^[a-z_]\w*$/i.test(name) && template.includes(`{${name}}`),
        '%s: unknown placeholder: "%s"',
        option,
        name,
      );
      asserts.assert(typeof text === 'string', 'invalid %s value for %s: "%s"', option, name, text);
    }
  }
}

/** Returns `template`, which the compiler replaces with its translation, for a MessageFormat. */
export function declareIcuTemplate(template: string, options: IcuTemplateOptions): string {
  if (!COMPILED) check(template, options);
  return template;
}
