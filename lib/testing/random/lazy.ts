// Lists of what a value may shrink to. They can be long, and fast-check stops at the first that fails, so they are lazy.

/** In a very long list, cuts of one size are tried only near its two ends. */
const MOST_CUTS_AT_AN_END = 32

/** The list with a run of items cut out: all of them, then each half, each quarter, and so on down to each item. */
export function* shorterLists<A>(items: ReadonlyArray<A>): Generator<Array<A>> {
  for (let size = items.length; size > 0; size = size === 1 ? 0 : Math.ceil(size / 2)) {
    const cuts = Math.ceil(items.length / size)
    for (let cut = 0; cut < cuts; cut++) {
      if (Math.min(cut, cuts - 1 - cut) >= MOST_CUTS_AT_AN_END) continue
      yield [...items.slice(0, cut * size), ...items.slice((cut + 1) * size)]
    }
  }
}

/** As `map`, but each item is made only when it is asked for. */
export function* lazyMap<A, B>(items: Iterable<A>, convert: (item: A) => B): Generator<B> {
  for (const item of items) yield convert(item)
}

/** As `filter`, but each item is tested only when it is asked for. */
export function* lazyFilter<A>(items: Iterable<A>, passes: (item: A) => boolean): Generator<A> {
  for (const item of items) if (passes(item)) yield item
}

/** Each item once, as it is asked for. */
export function distinct<A>(items: Iterable<A>): Iterable<A> {
  const seen = new Set<A>()
  return lazyFilter(items, (item) => !seen.has(item) && Boolean(seen.add(item)))
}
