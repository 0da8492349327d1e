/**
 * @fileoverview Writes protocol buffers that are held in arrays.
 * @provide goog.proto.Serializer = Serializer
 */

import {Serializer as JsonSerializer} from '../json/json.js';

/** Writes JSON, but leaves out the empty slots at the end of each array. */
export class Serializer extends JsonSerializer {
  constructor() {
    super();
  }

  override serializeArray(array: any[], output: string[]): void {
    let end = array.length;
    while (end && array[end - 1] == null) end--;
    output.push('[');
    for (let at = 0; at < end; at++) {
      if (at) output.push(',');
      if (array[at] == null) output.push('null');
      else this.serializeInternal(array[at], output);
    }
    output.push(']');
  }
}
