/** @fileoverview How far a parser has come, and why it stopped. */

/** An error quotes no more of the input than this. */
const QUOTED_LENGTH = 200;

/** Once it has failed, it stays so. */
export class Progress {
  /** The length of the pieces before the current one. */
  offset = 0;
  problem: string | null = null;

  /** Throws if an earlier piece was bad. */
  checkIntact(input: string | ArrayLike<number>): void {
    if (this.problem) this.fail('stream already broken', input, 0);
  }

  /** Throws an error that gives the place of `input[at]` in the stream and in its piece. */
  fail(cause: string, input: string | ArrayLike<number>, at: number): never {
    const start = Math.max(0, at - QUOTED_LENGTH / 2);
    const quote =
      typeof input === 'string'
        ? input.slice(start, start + QUOTED_LENGTH)
        : Array.prototype.slice.call(input, start, start + QUOTED_LENGTH);
    this.problem = `The stream is broken @${this.offset + at}/${at}. Error: ${cause}. With input:\n${quote}`;
    throw new Error(this.problem);
  }
}
