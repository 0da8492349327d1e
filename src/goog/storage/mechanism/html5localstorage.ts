/**
 * @fileoverview The mechanism over `localStorage`.
 * @provide goog.storage.mechanism.HTML5LocalStorage = HTML5LocalStorage
 */

import {areaNamed} from './_area.js';
import {HTML5WebStorage} from './html5webstorage.js';

/** What it holds outlasts the browser's session. Ask `isAvailable` first. */
export class HTML5LocalStorage extends HTML5WebStorage {
  constructor() {
    super(areaNamed('localStorage'));
  }
}
