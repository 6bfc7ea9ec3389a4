// The values that a snapshot tries on a flag or argument.
import { isRight } from 'fp-ts/lib/Either.js'
import { attempt } from '../../codec/codec'
import { defaultTexts, implicitText } from '../../schema/defaults'
import { leavesAllOver } from '../../scope/navigate'
import type { Slot } from '../../scope/scope'
import { combinations, distinct, wordsFor } from './words'

/** The words of one value: one, or several for a tuple. A bare flag has none. */
export type Value = ReadonlyArray<string>

/** What the user has said of flags and arguments, by name. */
export interface Hints {
  readonly values: ReadonlyMap<string, ReadonlyArray<string>>
  readonly skipDefaults: ReadonlySet<string>
}

export const NO_HINTS: Hints = { values: new Map(), skipDefaults: new Set() }

/** A flag that no schema is likely to declare. */
export const UNKNOWN_FLAG = '--some-unknown-flag'

/** Whether a snapshot must tell nothing of a default. */
export const hidesDefault = ({ leaf }: Slot, hints: Hints): boolean =>
  leaf.secret === true || hints.skipDefaults.has(leaf.name)

/** The value that a codec's text stands for. */
export const valueOfText = ({ parts }: Slot, text: string): Value => (parts === undefined ? [text] : text.split(','))

/** The values that make up a slot's default, if it can be written. */
export const defaultValues = (slot: Slot): Array<Value> | undefined =>
  defaultTexts(slot.member)?.map((text) => valueOfText(slot, text))

function ownValues(slot: Slot, given: ReadonlyArray<string>): Array<Value> {
  const { codec, parts, form, scope } = slot
  if (form._tag === 'Leftovers')
    return [[UNKNOWN_FLAG], [`${UNKNOWN_FLAG}=abc`], ...(leavesAllOver(scope) ? [['abc']] : [])]
  const wordsOf = (part: typeof codec): Array<string> =>
    distinct([...given.filter((word) => isRight(attempt(part, word))), ...wordsFor(part)])
  return combinations((parts ?? [codec]).map(wordsOf))
}

/** The most ordinary comes first. */
export function valuesFor(slot: Slot, hints: Hints): Array<Value> {
  const { leaf, codec } = slot
  const hidden = hidesDefault(slot, hints)
  const implicit = leaf.secret ? undefined : implicitText(leaf)
  const declared = [
    ...((!hidden && defaultValues(slot)) || []),
    ...(implicit === undefined ? [] : [valueOfText(slot, implicit)]),
  ]
  const decodes = (value: Value): boolean =>
    value.every((word, at) => isRight(attempt(slot.parts?.[at] ?? codec, word)))
  const all = [...ownValues(slot, hints.values.get(leaf.name) ?? []), ...declared.filter(decodes)]
  return [...new Map(all.map((value) => [JSON.stringify(value), value])).values()]
}
