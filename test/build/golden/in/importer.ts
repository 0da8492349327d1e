/**
 * @fileoverview Reads other namespaces at each use, and registers itself.
 * @provide goog.golden.importer
 * @sideEffects
 */

import {global} from '../../base/base.js';
import {Letter} from './siblings.js';
import {Greeting} from './writable.js';

export function greet(): string {
  return `${Greeting.text} ${new Letter().weight}`;
}

global['registered'] = true;
