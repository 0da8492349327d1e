/**
 * @fileoverview The mechanism over `sessionStorage`.
 * @provide goog.storage.mechanism.HTML5SessionStorage = HTML5SessionStorage
 */

import {areaNamed} from './_area.js';
import {HTML5WebStorage} from './html5webstorage.js';

/** What it holds lasts as long as the tab. Ask `isAvailable` first. */
export class HTML5SessionStorage extends HTML5WebStorage {
  constructor() {
    super(areaNamed('sessionStorage'));
  }
}
