/** @fileoverview The platform's iterators, made without generators, which are slow and large when lowered. */

/** An iterator that is also iterable, with the given `next`. */
export function iteratorFrom<T>(next: () => IteratorResult<T>): IterableIterator<T> {
  const iterator: any = {next};
  iterator[Symbol.iterator] = () => iterator;
  return iterator;
}

/** Gives what `transform` makes of each value of `source`. */
export function mapIterator<T, R>(
  source: Iterator<T>,
  transform: (value: T) => R,
): IterableIterator<R> {
  return iteratorFrom((): any => {
    const step = source.next();
    return step.done ? {value: undefined, done: true} : {value: transform(step.value), done: false};
  });
}
