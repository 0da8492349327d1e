/** @fileoverview The enum that a tab bar and the renderers share. */

/** On which side of its content a tab bar is. `START` is the left, where text runs from left to right. */
export enum Location {
  TOP = 'top',
  BOTTOM = 'bottom',
  START = 'start',
  END = 'end',
}
