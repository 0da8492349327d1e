/**
 * @fileoverview Moving, scaling, rotating and shearing in the plane.
 * @provide goog.graphics.AffineTransform = AffineTransform
 */

/**
 * Takes (x, y) to (a x + c y + e, b x + d y + f), as SVG's `matrix(a, b, c, d, e, f)` does. Angles are in
 * radians. `scale` and its like add a step that applies to a point first, and `pre…` one that applies last.
 */
export class AffineTransform {
  private a: number = 1;
  private b: number = 0;
  private c: number = 0;
  private d: number = 1;
  private e: number = 0;
  private f: number = 0;

  /** Takes all six numbers, or none for the identity. */
  constructor(a?: number, b?: number, c?: number, d?: number, e?: number, f?: number) {
    if (!arguments.length) return;
    if (arguments.length !== 6) throw new Error('Insufficient matrix parameters');
    this.setTransform(a!, b!, c!, d!, e!, f!);
  }

  /** A new scaling. */
  static getScaleInstance(x: number, y: number): AffineTransform {
    return new AffineTransform().setToScale(x, y);
  }

  /** A new move. */
  static getTranslateInstance(x: number, y: number): AffineTransform {
    return new AffineTransform().setToTranslation(x, y);
  }

  /** A new shear: see `setToShear`. */
  static getShearInstance(x: number, y: number): AffineTransform {
    return new AffineTransform().setToShear(x, y);
  }

  /** A new rotation about a point. */
  static getRotateInstance(angle: number, x: number, y: number): AffineTransform {
    return new AffineTransform().setToRotation(angle, x, y);
  }

  /** Sets all six numbers. */
  setTransform(a: number, b: number, c: number, d: number, e: number, f: number): AffineTransform {
    if ([a, b, c, d, e, f].some((one) => typeof one !== 'number'))
      throw new Error('Invalid transform parameters');
    return this.assign(a, b, c, d, e, f);
  }

  /** Becomes a scaling. */
  setToScale(x: number, y: number): AffineTransform {
    return this.setTransform(x, 0, 0, y, 0, 0);
  }

  /** Becomes a move. */
  setToTranslation(x: number, y: number): AffineTransform {
    return this.setTransform(1, 0, 0, 1, x, y);
  }

  /** Becomes the shear that adds to each coordinate the other one, times its factor. */
  setToShear(x: number, y: number): AffineTransform {
    return this.setTransform(1, y, x, 1, 0, 0);
  }

  /** Becomes a rotation about a point. */
  setToRotation(angle: number, x: number, y: number): AffineTransform {
    const c = Math.cos(angle);
    const s = Math.sin(angle);
    return this.setTransform(c, s, -s, c, x - c * x + s * y, y - s * x - c * y);
  }

  /** Becomes equal to `other`. */
  copyFrom(other: AffineTransform): AffineTransform {
    return this.assign(other.a, other.b, other.c, other.d, other.e, other.f);
  }

  /** A copy. */
  clone(): AffineTransform {
    return new AffineTransform().copyFrom(this);
  }

  /** Scales first. */
  scale(x: number, y: number): AffineTransform {
    return this.assign(this.a * x, this.b * x, this.c * y, this.d * y, this.e, this.f);
  }

  /** Scales last. */
  preScale(x: number, y: number): AffineTransform {
    return this.assign(this.a * x, this.b * y, this.c * x, this.d * y, this.e * x, this.f * y);
  }

  /** Moves first. */
  translate(x: number, y: number): AffineTransform {
    return this.preTranslate(this.a * x + this.c * y, this.b * x + this.d * y);
  }

  /** Moves last. */
  preTranslate(x: number, y: number): AffineTransform {
    return this.assign(this.a, this.b, this.c, this.d, this.e + x, this.f + y);
  }

  /** Rotates about a point first. */
  rotate(angle: number, x: number, y: number): AffineTransform {
    return this.concatenate(AffineTransform.getRotateInstance(angle, x, y));
  }

  /** Rotates about a point last. */
  preRotate(angle: number, x: number, y: number): AffineTransform {
    return this.preConcatenate(AffineTransform.getRotateInstance(angle, x, y));
  }

  /** Shears first. */
  shear(x: number, y: number): AffineTransform {
    return this.assign(
      this.a + this.c * y,
      this.b + this.d * y,
      this.c + this.a * x,
      this.d + this.b * x,
      this.e,
      this.f,
    );
  }

  /** Shears last. */
  preShear(x: number, y: number): AffineTransform {
    return this.assign(
      this.a + this.b * x,
      this.b + this.a * y,
      this.c + this.d * x,
      this.d + this.c * y,
      this.e + this.f * x,
      this.f + this.e * y,
    );
  }

  /** Applies `other` first. */
  concatenate(other: AffineTransform): AffineTransform {
    return this.assignProduct(this, other);
  }

  /** Applies `other` last. */
  preConcatenate(other: AffineTransform): AffineTransform {
    return this.assignProduct(other, this);
  }

  /** Transforms `count` points, which are pairs of numbers from an index of `from` on, into `to`. */
  transform(from: number[], fromIndex: number, to: number[], toIndex: number, count: number): void {
    for (let at = 0; at < 2 * count; at += 2) {
      const x = from[fromIndex + at];
      const y = from[fromIndex + at + 1];
      to[toIndex + at] = this.a * x + this.c * y + this.e;
      to[toIndex + at + 1] = this.b * x + this.d * y + this.f;
    }
  }

  /** The factor by which areas grow. It is negative for a mirror image. */
  getDeterminant(): number {
    return this.a * this.d - this.b * this.c;
  }

  /** Tells whether `createInverse` gives finite numbers. */
  isInvertible(): boolean {
    const area = this.getDeterminant();
    return area !== 0 && [area, this.e, this.f].every((one) => isFinite(one));
  }

  /** A new transform that undoes this one. */
  createInverse(): AffineTransform {
    const area = this.getDeterminant();
    const x = (this.c * this.f - this.d * this.e) / area;
    return new AffineTransform(
      this.d / area,
      -this.b / area,
      -this.c / area,
      this.a / area,
      x,
      (this.b * this.e - this.a * this.f) / area,
    );
  }

  /** Tells whether it leaves every point in its place. */
  isIdentity(): boolean {
    return this.equals(new AffineTransform());
  }

  /** Tells whether all six numbers are exactly those of `other`. */
  equals(other: AffineTransform | null): boolean {
    if (!other) return false;
    const theirs = other.numbers();
    return other === this || this.numbers().every((one, at) => one === theirs[at]);
  }

  /** Its `a`. */
  getScaleX(): number {
    return this.a;
  }

  /** Its `b`. */
  getShearY(): number {
    return this.b;
  }

  /** Its `c`. */
  getShearX(): number {
    return this.c;
  }

  /** Its `d`. */
  getScaleY(): number {
    return this.d;
  }

  /** Its `e`. */
  getTranslateX(): number {
    return this.e;
  }

  /** Its `f`. */
  getTranslateY(): number {
    return this.f;
  }

  /** `matrix(a,b,c,d,e,f)`, as SVG and CSS take it. */
  toString(): string {
    return `matrix(${this.numbers().join()})`;
  }

  private numbers(): number[] {
    return [this.a, this.b, this.c, this.d, this.e, this.f];
  }

  private assignProduct(last: AffineTransform, first: AffineTransform): AffineTransform {
    return this.assign(
      last.a * first.a + last.c * first.b,
      last.b * first.a + last.d * first.b,
      last.a * first.c + last.c * first.d,
      last.b * first.c + last.d * first.d,
      last.a * first.e + last.c * first.f + last.e,
      last.b * first.e + last.d * first.f + last.f,
    );
  }

  private assign(
    a: number,
    b: number,
    c: number,
    d: number,
    e: number,
    f: number,
  ): AffineTransform {
    this.a = a;
    this.b = b;
    this.c = c;
    this.d = d;
    this.e = e;
    this.f = f;
    return this;
  }
}
