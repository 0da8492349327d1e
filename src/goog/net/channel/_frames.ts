/** @fileoverview The framing of a channel's replies: a length in UTF-16 units, a line feed, and that much text. */

/** Finds the frames in text that arrives in any pieces, in time linear in its length. */
export class FrameReader {
  /** Whether a length was no whole number. Nothing is read after that. */
  isBroken = false;
  /** The current frame's length line or body, as far as it has come. */
  private partial = '';
  /** What the current body lacks, or -1 in a length line. */
  private missing = -1;

  /** Tells whether the text so far stops in the middle of a frame. */
  isInFrame(): boolean {
    return this.missing >= 0 || !!this.partial;
  }

  /** The bodies that `text` completes. */
  readFrames(text: string): string[] {
    const bodies: string[] = [];
    for (let at = 0; at < text.length && !this.isBroken;) {
      if (this.missing < 0) {
        const end = text.indexOf('\n', at);
        this.partial += text.slice(at, end < 0 ? text.length : end);
        if (end < 0) break;
        this.missing = Number(this.partial);
        this.isBroken = !(this.missing >= 0 && this.missing % 1 === 0);
        this.partial = '';
        at = end + 1;
      } else {
        const piece = text.slice(at, at + this.missing);
        this.partial += piece;
        this.missing -= piece.length;
        at += piece.length;
      }
      if (this.missing === 0) {
        bodies.push(this.partial);
        this.partial = '';
        this.missing = -1;
      }
    }
    return bodies;
  }
}
