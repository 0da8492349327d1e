/**
 * @fileoverview Web Storage in memory.
 * @provide goog.testing.MockStorage = MockStorage
 */

/** Has the methods of `localStorage`. */
export class MockStorage {
  /** How many keys it has. */
  length = 0;
  private readonly items = new Map<string, string>();

  /** Stores `value` as a string. */
  setItem(key: string, value: unknown): void {
    this.length = this.items.set(key, String(value)).size;
  }

  /** The value, or null. */
  getItem(key: string): string | null {
    return this.items.get(key) ?? null;
  }

  /** Removes one key. */
  removeItem(key: string): void {
    if (this.items.delete(key)) this.length--;
  }

  /** Removes them all. */
  clear(): void {
    this.items.clear();
    this.length = 0;
  }

  /** The key at `index`, oldest first, or null. */
  key(index: number): string | null {
    return Array.from(this.items.keys())[index] ?? null;
  }
}
