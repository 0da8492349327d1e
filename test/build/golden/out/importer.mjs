/**
 * @fileoverview Reads other namespaces at each use, and registers itself.
 */
import { global } from '../../base/base.js';
import { Letter } from './siblings.js';
import { Greeting } from './writable.js';
export function greet() {
    return `${Greeting.text} ${new Letter().weight}`;
}
global['registered'] = true;
