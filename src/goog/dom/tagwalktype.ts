/**
 * @fileoverview Where in a node a `TagIterator` stands.
 * @provide goog.dom.TagWalkType = TagWalkType
 */

/** Each value is also what passing that place forwards adds to the depth. */
export enum TagWalkType {
  START_TAG = 1,
  OTHER = 0,
  END_TAG = -1,
}
