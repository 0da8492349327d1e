/** An iterable mechanism of `lib` over `entries`, made as a user's subclass would be. */
export function memoryMechanism(lib, entries = new Map()) {
  class Memory extends lib.storage.mechanism.IterableMechanism {
    entries = entries;
    set(key, value) {
      entries.set(key, value);
    }
    get(key) {
      return entries.get(key) ?? null;
    }
    remove(key) {
      entries.delete(key);
    }
    __iterator__(wantsKeys) {
      return lib.iter.toIterator([...(wantsKeys ? entries.keys() : entries.values())]);
    }
  }
  return new Memory();
}
