/**
 * @fileoverview What a matcher can say about how its rows are shown.
 * @provide goog.ui.ac.RenderOptions = RenderOptions
 */

/** Says which row is highlighted once new rows have come. */
export class RenderOptions {
  private keepsHighlight: boolean = false;
  private highlightsFirst?: boolean;

  constructor() {}

  /** Sets whether the highlight stays at its index. */
  setPreserveHilited(preserve: boolean): void {
    this.keepsHighlight = preserve;
  }

  /** Tells whether the highlight stays at its index. */
  getPreserveHilited(): boolean {
    return this.keepsHighlight;
  }

  /** Sets whether the first row is highlighted, overruling the `AutoComplete`. */
  setAutoHilite(highlight: boolean): void {
    this.highlightsFirst = highlight;
  }

  /** What `setAutoHilite` set, if anything. */
  getAutoHilite(): boolean | undefined {
    return this.highlightsFirst;
  }
}
