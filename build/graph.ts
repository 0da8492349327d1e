/** Each of `starts` and all that they lead to, every node after those that it leads to. */
export function reachable<T>(starts: Iterable<T>, next: (node: T) => Iterable<T>): T[] {
  const seen = new Set<T>();
  const ordered: T[] = [];
  const visit = (node: T): void => {
    if (seen.has(node)) return;
    seen.add(node);
    for (const target of next(node)) visit(target);
    ordered.push(node);
  };
  for (const start of starts) visit(start);
  return ordered;
}
