// The values that a snapshot tries on a flag or argument.
import { isRight } from 'fp-ts/lib/Either.js'
import { copy, unique } from '../../base/data'
import { quietly } from '../../base/error'
import { passwordsIn } from '../../base/passwords'
import { attempt, type AnyCodec } from '../../codec/codec'
import { leavesAllOver } from '../../engine/scope/navigate'
import type { Slot } from '../../engine/scope/scope'
import { defaultValues } from '../../schema/defaults'
import { isLeftovers, presetsOf, wordCodec } from '../../schema/forms'
import { combinations, samplesFor } from './words'

/** The words of one value: one, or several for `tuple` and `rest`. A bare flag has none. */
export type Value = ReadonlyArray<string>

/** What the user has said of flags and arguments, by name. */
export interface Hints {
  readonly values: ReadonlyMap<string, ReadonlyArray<string>>
  readonly skipDefaults: ReadonlySet<string>
}

export const NO_HINTS: Hints = { values: new Map(), skipDefaults: new Set() }

/** A flag that no schema is likely to declare. */
export const UNKNOWN_FLAG = '--some-unknown-flag'

/** Whether one of the words is a URL with a password, or holds one. */
export const hasPassword = (words: ReadonlyArray<string>): boolean => words.some((word) => passwordsIn(word).length > 0)

/** Whether a snapshot must tell nothing of a default. */
export const hidesDefault = (slot: Slot, hints: Hints): boolean =>
  slot.leaf.secret === true || hints.skipDefaults.has(slot.leaf.name) || declaredDefault(slot).some(hasPassword)

/** The words for what a codec gives. There are none if it cannot write them. */
export function encoded(slot: Slot, value: unknown): Array<Value> {
  const words = quietly(() => {
    const parts = slot.isMultiWord ? (value as ReadonlyArray<unknown>) : [value]
    return parts.map((part, at) => String(wordCodec(slot, at).encode(copy(part))))
  })
  return words === undefined ? [] : [words]
}

/** The values that make up a slot's declared default: several for a list. */
export const declaredDefault = (slot: Slot): Array<Value> =>
  (defaultValues(slot.member) ?? []).flatMap((value) => encoded(slot, value))

/** The values of the bare flag and of its presets. */
function fixedValues(slot: Slot): Array<Value> {
  const implicit = slot.implicit
  const presets = presetsOf(slot.leaf).flatMap(({ value }) => encoded(slot, value))
  if (implicit === undefined) return presets
  return [...('text' in implicit ? [[implicit.text]] : encoded(slot, implicit.value)), ...presets]
}

function ownValues(slot: Slot, given: ReadonlyArray<string>): Array<Value> {
  const { codec, parts, item, until, scope } = slot
  const wordsOf = (part: AnyCodec): Array<string> =>
    unique([...given.filter((word) => isRight(attempt(part, word))), ...samplesFor(part)])
  if (isLeftovers(slot)) {
    return combinations([[...given, UNKNOWN_FLAG, `${UNKNOWN_FLAG}=abc`, ...(leavesAllOver(scope) ? ['abc'] : [])]])
  }
  if (item === undefined) return combinations((parts ?? [codec]).map(wordsOf))
  const words = wordsOf(item).filter((word) => word !== until)
  return words.length === 0 ? [] : [...combinations([words]), words.slice(0, 2), [...words.slice(0, 1), UNKNOWN_FLAG]]
}

/** The most ordinary comes first. */
export function valuesFor(slot: Slot, hints: Hints): Array<Value> {
  const { leaf } = slot
  const all = [
    ...ownValues(slot, hints.values.get(leaf.name) ?? []),
    ...(hidesDefault(slot, hints) ? [] : declaredDefault(slot)),
    ...(leaf.secret ? [] : fixedValues(slot).filter((value) => !hasPassword(value))),
  ]
  const decodes = (value: Value): boolean => value.every((word, at) => isRight(attempt(wordCodec(slot, at), word)))
  return [...new Map(all.filter(decodes).map((value) => [JSON.stringify(value), value])).values()]
}
