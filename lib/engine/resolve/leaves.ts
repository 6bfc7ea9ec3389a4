// The value of one leaf, from its entries.
import { copy } from '../../base/data'
import { attempt, decodePart, type Decoded } from '../../codec/codec'
import { wordCodec } from '../../schema/forms'
import { wordsIn, type Occurrence } from '../scan/records'
import type { Slot } from '../scope/scope'
import type { Selector } from '../scope/selectors'
import { decodeFor } from '../sources/decode'
import { isSetting, textIn, type Entry } from '../sources/inputs'
import { fail, FAILED, type ResolveState } from './resolution'

function checked(state: ResolveState, slot: Slot, entry: Entry, result: Decoded<unknown>): unknown {
  return result._tag === 'Right' ? result.right : fail(state, { _tag: 'BadValue', slot, entry, error: result.left })
}

function bareValue(state: ResolveState, slot: Slot, entry: Entry): unknown {
  // The scan has recorded a flag that lacks its value.
  if (slot.needsValue) return FAILED
  const implicit = slot.implicit
  if (implicit === undefined) return true
  return 'text' in implicit ? checked(state, slot, entry, attempt(slot.codec, implicit.text)) : copy(implicit.value)
}

/** Each word of a tuple or a `rest` is decoded, and blamed, by itself. */
function wordsValue(state: ResolveState, slot: Slot, occurrence: Occurrence): unknown {
  const values = wordsIn(occurrence).map((one, at) => {
    const text = one.text ?? ''
    return checked(state, slot, one, decodePart('the value', wordCodec(slot, at), text, text))
  })
  return values.includes(FAILED) ? FAILED : values
}

export function entryValue(state: ResolveState, slot: Slot, entry: Entry): unknown {
  if (isSetting(entry)) return checked(state, slot, entry, decodeFor(slot, entry))
  if (entry.preset !== undefined) return copy(entry.preset.value)
  if (entry.text === undefined) return bareValue(state, slot, entry)
  return slot.isMultiWord
    ? wordsValue(state, slot, entry)
    : checked(state, slot, entry, attempt(slot.codec, entry.text))
}

export const absent = (state: ResolveState, { scope, member }: Slot, neededBy: Selector | undefined): typeof FAILED =>
  fail(state, { _tag: 'Absent', scope, member, neededBy })

/** The last entry wins, and each must decode. A bare counter adds one. */
export function leafValue(state: ResolveState, slot: Slot, neededBy: Selector | undefined): unknown {
  const entries = state.inputs.given[slot.id]
  const { kind, required } = slot
  if (entries === undefined || entries.length === 0) {
    if (kind === 'toggle' && !required) return false
    return kind === 'counter' ? 0 : absent(state, slot, neededBy)
  }
  let value: unknown = 0
  let failed = false
  for (const entry of entries) {
    const counts = kind === 'counter' && textIn(entry) === undefined
    const next = counts ? (value as number) + 1 : entryValue(state, slot, entry)
    if (next === FAILED) failed = true
    else value = next
  }
  if (failed) return FAILED
  return required && value === false ? absent(state, slot, neededBy) : value
}
