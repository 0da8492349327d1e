/** @fileoverview Keyboard shortcuts, filed stroke by stroke. */

/** The names that a stroke goes by: of its key's code, and perhaps of its key's name. */
export type Stroke = string[];

export function strokeOf(
  code: number | null,
  name: string | null,
  modifiers: number | undefined,
): Stroke {
  const byCode = `${modifiers || 0} #${code}`;
  return name ? [byCode, `${modifiers || 0}:${name}`] : [byCode];
}

/** The shortcuts that start with the same strokes. */
export class ShortcutTree {
  /** The shortcut that ends here, in which case none goes on. */
  identifier: string | null = null;
  private readonly branches: {[stroke: string]: ShortcutTree} = {};

  constructor() {}

  follow(stroke: Stroke): ShortcutTree | undefined {
    return this.branches[stroke[0]] || this.branches[stroke[1]];
  }

  /** Throws if one shortcut would be the start of another. */
  add(strokes: Stroke[], identifier: string): void {
    const isLast = strokes.length === 1;
    const found = this.follow(strokes[0]);
    if (found && (isLast || found.identifier !== null))
      throw new Error(`Keyboard shortcut conflicts with existing shortcut: ${found.identifier}`);
    const branch = found || new ShortcutTree();
    if (isLast) branch.identifier = identifier;
    else branch.add(strokes.slice(1), identifier);
    strokes[0].forEach((name) => (this.branches[name] = branch));
  }

  has(strokes: Stroke[]): boolean {
    if (!strokes.length) return this.identifier !== null;
    return !!this.follow(strokes[0])?.has(strokes.slice(1));
  }

  /** Removes a shortcut that is there, and tells whether nothing is left. */
  remove(strokes: Stroke[]): boolean {
    const branch = strokes.length && this.follow(strokes[0]);
    if (branch && branch.remove(strokes.slice(1))) {
      for (const name in this.branches)
        if (this.branches[name] === branch) delete this.branches[name];
    }
    return !Object.keys(this.branches).length;
  }
}
