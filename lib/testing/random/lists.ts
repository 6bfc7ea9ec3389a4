// Random lists.
import { happens, numberIn, pickFrom, weighted, type Weighted } from './decisions'
import type { Draw, Drawing } from './draw'

type Lengths = Weighted<readonly [least: number, most: number]>

// prettier-ignore
const ORDINARY_LENGTHS: Lengths = [[1, [1, 3]]]
// prettier-ignore
const EDGE_LENGTHS: Lengths = [[20, [1, 1]], [26, [2, 2]], [30, [3, 4]], [8, [5, 10]], [16, [11, 21]]]

function lengthOf({ choose, presence, edges }: Drawing, least: number): number {
  if (!happens(choose, presence)) return least
  return numberIn(choose, ...weighted(choose, happens(choose, edges) ? EDGE_LENGTHS : ORDINARY_LENGTHS))
}

/** Lists of at least 0 or 1 items. Many have an item twice, or a part of one, such as the key of a pair. */
export function listOf<A>(item: Draw<A>, least: number): Draw<Array<A>> {
  return (drawing) => {
    const { choose, edges, repeats } = drawing
    const length = lengthOf(drawing, least)
    const sharesParts = happens(choose, edges / 4)
    const each = sharesParts ? { ...drawing, repeats: Math.max(repeats, 0.5), earlier: [] } : drawing
    const items = Array.from({ length }, () => item(each))
    if (length > 1 && happens(choose, edges / 3)) items[length - 1] = pickFrom(choose, items.slice(0, -1))
    return items
  }
}
