/**
 * @fileoverview A pool of objects to use again.
 * @provide goog.async.FreeList = FreeList
 */

/** Keeps up to `limit` spare items. It sets the `next` of an item that it hands out again to null. */
export class FreeList<ITEM> {
  private readonly spares: ITEM[] = [];
  private readonly create: () => ITEM;
  private readonly reset: (item: ITEM) => void;
  private readonly limit: number;

  constructor(create: () => ITEM, reset: (item: ITEM) => void, limit: number) {
    this.create = create;
    this.reset = reset;
    this.limit = limit;
  }

  /** Gives the latest spare item, or else a new one. */
  get(): ITEM {
    if (!this.spares.length) return this.create();
    const item: any = this.spares.pop();
    item.next = null;
    return item;
  }

  /** Resets `item`, and keeps it if there is room. */
  put(item: ITEM): void {
    this.reset(item);
    if (this.spares.length < this.limit) this.spares.push(item);
  }

  /** Gives the number of spare items. */
  occupants(): number {
    return this.spares.length;
  }
}
