/**
 * @fileoverview Two namespaces that need each other.
 * @provide goog.golden.Sender = Sender
 * @provide goog.golden.Letter
 * @provide goog.golden.Letter.Stamp
 */

import {shared} from './_shared.js';

export enum Stamp {
  FIRST_CLASS = 1,
}

export class Letter {
  weight = shared();

  reply(): Sender {
    return new Sender();
  }
}

export class Sender {
  write(): Letter {
    return new Letter();
  }
}
