/**
 * @fileoverview A mock of `goog.dom.AbstractRange`.
 * @provide goog.testing.MockRange = MockRange
 */

import {AbstractRange} from '../dom/abstractrange.js';
import {TextRange} from '../dom/textrange.js';
import {LooseMock} from './loosemock.js';

/** An abstract method may not exist at run time, so a concrete range lends the names. */
function rangeMethods(): object {
  const methods = Object.create(AbstractRange.prototype);
  for (const name of Object.getOwnPropertyNames(TextRange.prototype))
    if (!(name in methods) && !name.endsWith('_')) methods[name] = () => {};
  methods.__iterator__ = undefined;
  return methods;
}

/** A loose mock that has the methods of a range. */
export class MockRange extends LooseMock {
  constructor() {
    super(rangeMethods());
  }
}
