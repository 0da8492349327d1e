/**
 * @fileoverview A path that knows its bounds.
 * @provide goog.graphics.ext.Path = Path
 */

import {Rect} from '../../math/rect.js';
import {AffineTransform} from '../affinetransform.js';
import {Path as PlainPath} from '../path.js';

/** What a `Shape` draws. */
export class Path extends PlainPath {
  private givenBox: Rect | null = null;

  constructor() {
    super();
  }

  override clone(): Path {
    const copy = super.clone() as Path;
    copy.useBoundingBox(this.givenBox);
    return copy;
  }

  override transform(by: AffineTransform): Path {
    super.transform(by);
    this.givenBox = null;
    return this;
  }

  /** Moves it, and then scales it. Its arcs become curves. */
  modifyBounds(x: number, y: number, scaleX: number, scaleY: number): Path {
    if (!this.isSimple()) {
      const curves = PlainPath.createSimplifiedPath(this);
      this.clear().appendPath(curves);
    }
    return this.transform(AffineTransform.getScaleInstance(scaleX, scaleY).translate(x, y));
  }

  /** Has `getBoundingBox` give a copy of `box` until the next `transform`. Null ends that. */
  useBoundingBox(box: Rect | null): void {
    this.givenBox = box ? box.clone() : null;
  }

  /** The least box around its points, control points included. An empty path has none. */
  getBoundingBox(): Rect | null {
    if (this.givenBox || this.isEmpty()) return this.givenBox;
    const low = [Infinity, Infinity];
    const high = [-Infinity, -Infinity];
    PlainPath.createSimplifiedPath(this).forEachSegment((_kind, numbers) =>
      numbers.forEach((number, at) => {
        low[at % 2] = Math.min(low[at % 2], number);
        high[at % 2] = Math.max(high[at % 2], number);
      }),
    );
    return new Rect(low[0], low[1], high[0] - low[0], high[1] - low[1]);
  }
}
