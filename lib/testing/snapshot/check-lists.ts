// The breaks in how words become the items of a list. A snapshot holds no such line, but shows what it meant.
import { quoted, shown } from '../../base/display'
import { baseOf } from '../../codec/codec'
import type { Slot } from '../../engine/scope/scope'
import { acceptedBy } from '../words/for-codec'
import { breakOf, type Break, type Checker } from './break'
import { slotsForKey } from './check-entry'
import type { SnapshotEntry } from './format'
import { said, writeInput, type Input } from './notation'
import { afterEquals, beforeEquals, firstArgument, firstWords, inputsIn, tookFreeText, type Recorded } from './recorded'
import { labelOfKey } from './wording'
import { FREE_TEXT } from './words'

/** Writes `--tag=a` and a further word in another way. */
type Respell = (first: string, next: string) => Input

/** Whether the new schema has a way to write two values that the snapshot would hold, had the old one had it. */
function hasGained({ replay }: Checker, entry: SnapshotEntry, respell: Respell): boolean {
  const recorded = new Set(inputsIn(entry).map(writeInput))
  const pairs = inputsIn(entry).filter(
    ({ words }) => words.length === 2 && words.every((word) => afterEquals(word) !== ''),
  )
  const isNew = (input: Input): boolean => {
    const other = respell(input.words[0] ?? '', afterEquals(input.words[1]))
    return !recorded.has(writeInput(other)) && replay(entry.line, input).meaning === replay(entry.line, other).meaning
  }
  return pairs.length > 0 && pairs.every(isNew)
}

/** A word with the separator in it was one value. */
function newSplit(checker: Checker, entry: SnapshotEntry, { separator, codec }: Slot): Array<Break> {
  if (separator === undefined || !tookFreeText(entry)) return []
  const [main = ''] = firstWords(entry)
  const word = main + separator + afterEquals(main)
  const joined: Respell = (first, next) => said(first + separator + next)
  if (!acceptedBy(codec)(afterEquals(word)) || !hasGained(checker, entry, joined)) return []
  return [breakOf(checker, entry.line, { input: said(word), change: `${shown(word)} is two values, and was one` })]
}

/** The word after a flag's value was an argument. */
function newSeveral(checker: Checker, entry: SnapshotEntry, { takes }: Slot, argument: SnapshotEntry): Array<Break> {
  if (takes !== 'several') return []
  const apart: Respell = (first, next) => said(beforeEquals(first), afterEquals(first), next)
  const [main = ''] = firstWords(entry)
  const [word = ''] = firstWords(argument)
  const input = apart(main, word)
  const meant = checker.replay(argument.line, said(main, word)).meaning
  const isTaken = meant !== undefined && meant !== checker.replay(argument.line, input).meaning
  if (!isTaken || !hasGained(checker, entry, apart)) return []
  const change = `${labelOfKey(entry.key)} takes the word after its value, which went to ${labelOfKey(argument.key)}`
  return [breakOf(checker, argument.line, { input, change })]
}

/** The snapshot has two items in one word, and the list is split elsewhere. */
function newSeparator(checker: Checker, entry: SnapshotEntry, { codec, kind }: Slot): Array<Break> {
  const { shape } = baseOf(codec)
  if (shape?.kind !== 'list' || !tookFreeText(entry)) return []
  const valueOf = (word: string): string => (kind === 'argument' ? word : afterEquals(word))
  const words = firstWords(entry).filter((word) => valueOf(word) !== '' && !word.includes(FREE_TEXT))
  const values = words.map(valueOf)
  if (values.some((value) => value.includes(shape.separator))) return []
  for (const [at, value] of values.entries()) {
    const first = values.find((one) => value.startsWith(one)) ?? value
    const last = values.find((one) => value.endsWith(one)) ?? value
    const separator = value.slice(first.length, -last.length)
    if (separator === '') continue
    const change = `${labelOfKey(entry.key)} is not split at ${quoted(separator)}, as it was`
    return [breakOf(checker, entry.line, { input: said(words[at] ?? ''), change })]
  }
  return []
}

export function listBreaks(checker: Checker, { record, sound }: Recorded): Array<Break> {
  const argument = firstArgument(record)
  return sound.flatMap((entry) =>
    slotsForKey(checker.scope, entry.key).flatMap((slot) => [
      ...(record.entries.includes(entry)
        ? [...newSplit(checker, entry, slot), ...newSeparator(checker, entry, slot)]
        : []),
      ...(argument === undefined ? [] : newSeveral(checker, entry, slot, argument)),
    ]),
  )
}
