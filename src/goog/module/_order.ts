/** @fileoverview The order in which modules load. */

export function distinct(ids: string[]): string[] {
  return Array.from(new Set(ids));
}

/** The lists that `listOf` gives for `items`, end to end, with each id where it first stands. */
export function union<T>(items: T[], listOf: (item: T) => string[]): string[] {
  const all = new Set<string>();
  items.forEach((item) => listOf(item).forEach((id) => all.add(id)));
  return Array.from(all);
}

/**
 * `id` and all that `needsOf` leads to, the most distant first. Servers cache a batch by its URL,
 * so the order is part of the contract.
 */
export function withNeeds(id: string, needsOf: (id: string) => string[]): string[] {
  const rings: string[][] = [];
  const seen = new Set<string>();
  for (let ring = [id]; ring.length; ring = union(ring, needsOf)) {
    ring.forEach((member) => seen.add(member));
    // Only a cycle makes a path longer than the number of modules.
    if (rings.push(ring) > seen.size)
      throw new Error(`The dependencies of module ${id} form a cycle, through ${ring[0]}`);
  }
  return union(rings.reverse(), (ring) => ring);
}
