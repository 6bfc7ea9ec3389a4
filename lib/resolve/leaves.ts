// The value of one leaf, from its entries.
import { copy } from '../base/data'
import { attempt, type AnyCodec, type Decoded } from '../codec/codec'
import { textAt, wordsIn, type Occurrence } from '../scan/records'
import type { Slot } from '../scope/scope'
import type { Witness } from '../scope/witnesses'
import { isSetting, textIn, type Entry } from '../sources/inputs'
import type { Setting } from '../sources/setting'
import { decodeFor } from './decode'
import { fail, FAILED, type Fold } from './resolution'

function checked(fold: Fold, slot: Slot, entry: Entry, result: Decoded<unknown>): unknown {
  return result._tag === 'Right' ? result.right : fail(fold, { _tag: 'BadValue', slot, entry, error: result.left })
}

function bareValue(fold: Fold, slot: Slot, entry: Entry): unknown {
  // The scan has recorded a flag that lacks its value.
  if (slot.needsValue) return FAILED
  const { implicit, codec } = slot
  if (implicit === undefined) return true
  return 'text' in implicit ? checked(fold, slot, entry, attempt(codec, implicit.text)) : copy(implicit.value)
}

/** Each word of a tuple has a codec of its own, and is blamed by itself. */
function tupleValue(fold: Fold, slot: Slot, parts: ReadonlyArray<AnyCodec>, stood: Occurrence): unknown {
  const values = wordsIn(stood).map((one, at) =>
    checked(fold, slot, one, attempt(parts[at] as AnyCodec, one.text ?? '')),
  )
  return values.includes(FAILED) ? FAILED : values
}

export function entryValue(fold: Fold, slot: Slot, entry: Entry): unknown {
  const { codec } = slot
  if (typeof entry === 'number') {
    const text = textAt(fold.inputs.argv, entry)
    return text === undefined ? bareValue(fold, slot, entry) : checked(fold, slot, entry, attempt(codec, text))
  }
  return recordValue(fold, slot, entry)
}

function recordValue(fold: Fold, slot: Slot, entry: Setting | Occurrence): unknown {
  const { codec, parts } = slot
  if (isSetting(entry)) return checked(fold, slot, entry, decodeFor(slot, entry))
  if (entry.text === undefined) return bareValue(fold, slot, entry)
  return parts === undefined
    ? checked(fold, slot, entry, attempt(codec, entry.text))
    : tupleValue(fold, slot, parts, entry)
}

export const absent = (fold: Fold, { scope, member }: Slot, because: Witness | undefined): typeof FAILED =>
  fail(fold, { _tag: 'Absent', scope, member, because })

/** The last entry wins, and each must decode. A bare counter adds one. */
export function leafValue(fold: Fold, slot: Slot, because: Witness | undefined): unknown {
  const entries = fold.inputs.given[slot.id]
  // The usual case stands apart, so that it is short enough for the compiler to inline.
  const isUsual = entries?.length === 1 && slot.kind !== 'counter' && !slot.required
  return isUsual ? entryValue(fold, slot, entries[0] as Entry) : foldEntries(fold, slot, because)
}

function foldEntries(fold: Fold, slot: Slot, because: Witness | undefined): unknown {
  const entries = fold.inputs.given[slot.id]
  const { kind, required } = slot
  if (entries === undefined || entries.length === 0) {
    if (kind === 'toggle' && !required) return false
    return kind === 'counter' ? 0 : absent(fold, slot, because)
  }
  let value: unknown = 0
  let failed = false
  for (const entry of entries) {
    const counts = kind === 'counter' && textIn(fold.inputs, entry) === undefined
    const next = counts ? (value as number) + 1 : entryValue(fold, slot, entry)
    if (next === FAILED) failed = true
    else value = next
  }
  if (failed) return FAILED
  return required && value === false ? absent(fold, slot, because) : value
}
