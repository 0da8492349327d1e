/**
 * @fileoverview A key with a value.
 * @provide goog.structs.Node = Node
 */

/** An immutable pair. */
class StructsNode<K, V> {
  private readonly key: K;
  private readonly value: V;

  constructor(key: K, value: V) {
    this.key = key;
    this.value = value;
  }

  /** The key. */
  getKey(): K {
    return this.key;
  }

  /** The value. */
  getValue(): V {
    return this.value;
  }

  /** A node with the same key and value. */
  clone(): StructsNode<K, V> {
    return new StructsNode(this.key, this.value);
  }
}

export {StructsNode as Node};
