/** @fileoverview The enum that a container and its renderer share. */

/** How a container lays out its children, and so which arrow keys move between them. */
export enum Orientation {
  HORIZONTAL = 'horizontal',
  VERTICAL = 'vertical',
}
