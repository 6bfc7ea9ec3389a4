// Arguments go by count: required ones are reserved, optional ones fill from the left, the variadic one takes the rest.
import { isRequired } from '../schema/members'
import { memo } from '../schema/memo'
import { afterBareFlag, afterMistypedName, unexpectedArgument } from './mistakes'
import type { Occurrence, Scan } from './scan'
import type { Scope } from './scope'

const needs = memo((scope: Scope): Array<number> => scope.arguments.map(({ member }) => (isRequired(member) ? 1 : 0)))

const sum = (counts: ReadonlyArray<number>): number => counts.reduce((total, count) => total + count, 0)

/** How many of `total` words each argument takes. */
export function shares(scope: Scope, total: number): Array<number> {
  let left = total
  const counts = needs(scope).map((need): number => (need > 0 && left > 0 ? (left--, 1) : 0))
  let variadic = -1
  scope.arguments.forEach(({ repeated }, place) => {
    if (repeated) variadic = place
    else if (counts[place] === 0 && left > 0) counts[place] = (left--, 1)
  })
  if (variadic >= 0) counts[variadic] = (counts[variadic] ?? 0) + left
  return counts
}

/** Leaves out up to `limit` of the words that `drop` picks. */
function without(words: Array<Occurrence>, limit: number, drop: (index: number) => boolean): Array<Occurrence> {
  let left = limit
  return words.filter(({ index }) => left <= 0 || !drop(index) || (left--, false))
}

export function assignPositionals(scan: Scan): void {
  const { scope, doubtful } = scan
  let words = scan.positionals
  if (words.length === 0) return
  if (doubtful !== undefined) words = without(words, words.length - sum(needs(scope)), (index) => doubtful.has(index))
  const counts = shares(scope, words.length)
  const used = sum(counts)
  if (used < words.length) {
    // In `--force false FILE` the word too many is `false`.
    words = without(words, words.length - used, (index) => {
      if (afterBareFlag(scan, index) === undefined) return afterMistypedName(scan, index)
      unexpectedArgument(scan, index)
      return true
    })
    for (const { index } of words.slice(used)) unexpectedArgument(scan, index)
  }
  let start = 0
  scope.arguments.forEach(({ id }, place) => {
    const count = counts[place] ?? 0
    if (count > 0) scan.found[id] = count === words.length ? words : words.slice(start, start + count)
    start += count
  })
}
