/**
 * @fileoverview Affine maps of the plane.
 * @provide goog.math.AffineTransform = AffineTransform
 */

/**
 * The map that takes (x, y) to (ax + cy + e, bx + dy + f), as SVG's `matrix(a, b, c, d, e, f)` does.
 * The methods that change it give it back. A step that `scale`, `translate`, `rotate`, `shear` or
 * `concatenate` adds applies to points before the rest; with `pre` in its name, after the rest.
 */
export class AffineTransform {
  private a: number = 1;
  private b: number = 0;
  private c: number = 0;
  private d: number = 1;
  private e: number = 0;
  private f: number = 0;

  /** Takes all six entries, or none for the identity. */
  constructor(a?: number, b?: number, c?: number, d?: number, e?: number, f?: number) {
    if (arguments.length == 6) this.setTransform(a!, b!, c!, d!, e!, f!);
    else if (arguments.length) throw new Error('Insufficient matrix parameters');
  }

  /** A new scaling. */
  static getScaleInstance(alongX: number, alongY: number): AffineTransform {
    return new AffineTransform().setToScale(alongX, alongY);
  }

  /** A new translation. */
  static getTranslateInstance(alongX: number, alongY: number): AffineTransform {
    return new AffineTransform().setToTranslation(alongX, alongY);
  }

  /** A new shear. */
  static getShearInstance(alongX: number, alongY: number): AffineTransform {
    return new AffineTransform().setToShear(alongX, alongY);
  }

  /** A new rotation about a point. */
  static getRotateInstance(radians: number, pivotX: number, pivotY: number): AffineTransform {
    return new AffineTransform().setToRotation(radians, pivotX, pivotY);
  }

  private set(a: number, b: number, c: number, d: number, e: number, f: number): AffineTransform {
    this.a = a;
    this.b = b;
    this.c = c;
    this.d = d;
    this.e = e;
    this.f = f;
    return this;
  }

  /** Becomes the map that applies `inner` and then `outer`. Either may be this. */
  private compose(outer: AffineTransform, inner: AffineTransform): AffineTransform {
    return this.set(
      outer.a * inner.a + outer.c * inner.b,
      outer.b * inner.a + outer.d * inner.b,
      outer.a * inner.c + outer.c * inner.d,
      outer.b * inner.c + outer.d * inner.d,
      outer.a * inner.e + outer.c * inner.f + outer.e,
      outer.b * inner.e + outer.d * inner.f + outer.f,
    );
  }

  /** Sets all six entries. Throws unless they are numbers. */
  setTransform(a: number, b: number, c: number, d: number, e: number, f: number): AffineTransform {
    if ([a, b, c, d, e, f].some((entry) => typeof entry !== 'number'))
      throw new Error('Invalid transform parameters');
    return this.set(a, b, c, d, e, f);
  }

  /** Takes the entries of `source`. */
  copyFrom(source: AffineTransform): AffineTransform {
    return this.set(source.a, source.b, source.c, source.d, source.e, source.f);
  }

  /** A copy. */
  clone(): AffineTransform {
    return new AffineTransform().copyFrom(this);
  }

  /** Becomes a scaling. */
  setToScale(alongX: number, alongY: number): AffineTransform {
    return this.setTransform(alongX, 0, 0, alongY, 0, 0);
  }

  /** Becomes a translation. */
  setToTranslation(alongX: number, alongY: number): AffineTransform {
    return this.setTransform(1, 0, 0, 1, alongX, alongY);
  }

  /** Becomes a shear. */
  setToShear(alongX: number, alongY: number): AffineTransform {
    return this.setTransform(1, alongY, alongX, 1, 0, 0);
  }

  /** Becomes a rotation about a point. */
  setToRotation(radians: number, pivotX: number, pivotY: number): AffineTransform {
    const sine = Math.sin(radians);
    const cosine = Math.cos(radians);
    const e = pivotX - pivotX * cosine + pivotY * sine;
    const f = pivotY - pivotX * sine - pivotY * cosine;
    return this.set(cosine, sine, -sine, cosine, e, f);
  }

  /** Adds `first`, to apply before the rest. */
  concatenate(first: AffineTransform): AffineTransform {
    return this.compose(this, first);
  }

  /** Adds `last`, to apply after the rest. */
  preConcatenate(last: AffineTransform): AffineTransform {
    return this.compose(last, this);
  }

  /** Adds a scaling, to apply first. */
  scale(x: number, y: number): AffineTransform {
    return this.set(this.a * x, this.b * x, this.c * y, this.d * y, this.e, this.f);
  }

  /** Adds a scaling, to apply last. */
  preScale(x: number, y: number): AffineTransform {
    return this.set(this.a * x, this.b * y, this.c * x, this.d * y, this.e * x, this.f * y);
  }

  /** Adds a translation, to apply first. */
  translate(x: number, y: number): AffineTransform {
    return this.preTranslate(this.a * x + this.c * y, this.b * x + this.d * y);
  }

  /** Adds a translation, to apply last. */
  preTranslate(x: number, y: number): AffineTransform {
    this.e += x;
    this.f += y;
    return this;
  }

  /** Adds a shear, to apply first. */
  shear(x: number, y: number): AffineTransform {
    return this.compose(this, new AffineTransform().set(1, y, x, 1, 0, 0));
  }

  /** Adds a shear, to apply last. */
  preShear(x: number, y: number): AffineTransform {
    return this.compose(new AffineTransform().set(1, y, x, 1, 0, 0), this);
  }

  /** Adds a rotation about a point, to apply first. */
  rotate(radians: number, pivotX: number, pivotY: number): AffineTransform {
    return this.compose(this, AffineTransform.getRotateInstance(radians, pivotX, pivotY));
  }

  /** Adds a rotation about a point, to apply last. */
  preRotate(radians: number, pivotX: number, pivotY: number): AffineTransform {
    return this.compose(AffineTransform.getRotateInstance(radians, pivotX, pivotY), this);
  }

  /** Entry a. */
  getScaleX(): number {
    return this.a;
  }

  /** Entry b. */
  getShearY(): number {
    return this.b;
  }

  /** Entry c. */
  getShearX(): number {
    return this.c;
  }

  /** Entry d. */
  getScaleY(): number {
    return this.d;
  }

  /** Entry e. */
  getTranslateX(): number {
    return this.e;
  }

  /** Entry f. */
  getTranslateY(): number {
    return this.f;
  }

  /** Maps `count` points, given as x, y, x, y… from index `from`, and writes them from index `to`. */
  transform(source: number[], from: number, target: number[], to: number, count: number): void {
    for (let at = 0; at < 2 * count; at += 2) {
      const x = source[from + at];
      const y = source[from + at + 1];
      target[to + at] = this.a * x + this.c * y + this.e;
      target[to + at + 1] = this.b * x + this.d * y + this.f;
    }
  }

  /** The factor by which areas grow: negative for a reflection. */
  getDeterminant(): number {
    return this.a * this.d - this.c * this.b;
  }

  /** Tells whether `createInverse` has a meaning. */
  isInvertible(): boolean {
    const determinant = this.getDeterminant();
    return determinant != 0 && [determinant, this.e, this.f].every((value) => isFinite(value));
  }

  /** A new map that undoes this one. */
  createInverse(): AffineTransform {
    const by = this.getDeterminant();
    const e = this.c * this.f - this.d * this.e;
    const f = this.b * this.e - this.a * this.f;
    return new AffineTransform().set(
      this.d / by,
      -this.b / by,
      -this.c / by,
      this.a / by,
      e / by,
      f / by,
    );
  }

  /** Tells whether `that` has the same entries. */
  equals(that: AffineTransform | null): boolean {
    if (!that || that === this) return !!that;
    const isAlike = this.a == that.a && this.b == that.b && this.c == that.c && this.d == that.d;
    return isAlike && this.e == that.e && this.f == that.f;
  }

  /** Tells whether every point stays where it is. */
  isIdentity(): boolean {
    return this.equals(new AffineTransform());
  }

  /** The form that SVG and CSS take: `matrix(a,b,c,d,e,f)`. */
  toString(): string {
    return `matrix(${this.a},${this.b},${this.c},${this.d},${this.e},${this.f})`;
  }
}
