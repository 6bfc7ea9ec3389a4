// Arguments go by count: required ones are reserved, optional ones fill from the left, the variadic one takes the rest.
import type { Slot } from '../scope/scope'
import { wholeWord, type Cursor } from './cursor'
import { withoutPossibleValues, withoutSurplus } from './faults'

const sum = (counts: ReadonlyArray<number>): number => counts.reduce((total, count) => total + count, 0)

/** How many of `total` words each argument takes. */
export function shares(slots: ReadonlyArray<Slot>, total: number): Array<number> {
  const counts = slots.map(() => 0)
  let left = total
  const share = (most: number, wants: (slot: Slot) => boolean): void => {
    slots.forEach((slot, place) => {
      const count = wants(slot) ? Math.min(most, left) : 0
      counts[place] = (counts[place] ?? 0) + count
      left -= count
    })
  }
  share(1, ({ reserved }) => reserved)
  share(1, ({ reserved, repeated }) => !reserved && !repeated)
  share(Infinity, ({ repeated }) => repeated)
  return counts
}

/** Records these words as those arguments. */
export function shareOut(cursor: Cursor, slots: ReadonlyArray<Slot>, all: Array<number>): void {
  let words = all
  if (cursor.possibleValues !== undefined) {
    const spare = words.length - slots.filter(({ reserved }) => reserved).length
    words = withoutPossibleValues(cursor, words, spare)
  }
  const counts = shares(slots, words.length)
  const room = sum(counts)
  if (room < words.length) words = withoutSurplus(cursor, words, room)
  let start = 0
  slots.forEach(({ id }, place) => {
    const count = counts[place] ?? 0
    if (count > 0) cursor.found[id] = words.slice(start, start + count).map((index) => wholeWord(cursor, index))
    start += count
  })
}
