// The value of one leaf, from its entries.
import { right } from 'fp-ts/lib/Either.js'
import { copy } from '../base/data'
import { attempt, type Decoded } from '../codec/codec'
import type { Slot } from '../scope/scope'
import type { Witness } from '../scope/witnesses'
import { isBare, isSetting, type Entry, type Inputs } from '../sources/inputs'
import { decodeSetting } from './decode'
import { fail, FAILED, type Fold } from './resolution'

function decodeEntry({ argv }: Inputs, { leaf, needsValue }: Slot, entry: Entry): Decoded<unknown> | undefined {
  if (typeof entry === 'number') return attempt(leaf.codec, argv[entry] as string)
  if (isSetting(entry)) return decodeSetting(leaf.codec, entry)
  if (entry.text !== undefined) return attempt(leaf.codec, entry.text)
  if (needsValue) return undefined
  return right(leaf.implicit === undefined ? true : copy(leaf.implicit.value))
}

export function entryValue(fold: Fold, slot: Slot, entry: Entry): unknown {
  const result = decodeEntry(fold.inputs, slot, entry)
  // The scan has recorded a flag that lacks its value.
  if (result === undefined) return FAILED
  return result._tag === 'Right' ? result.right : fail(fold, { _tag: 'BadValue', slot, entry, error: result.left })
}

export const absent = (fold: Fold, { scope, member }: Slot, because: Witness | undefined): typeof FAILED =>
  fail(fold, { _tag: 'Absent', scope, member, because })

/** The last entry wins, and each must decode. A bare counter adds one. */
export function leafValue(fold: Fold, slot: Slot, because: Witness | undefined): unknown {
  const entries = fold.inputs.given[slot.id]
  const { kind } = slot.leaf
  if (entries === undefined || entries.length === 0) {
    if (kind === 'toggle') return false
    return kind === 'counter' ? 0 : absent(fold, slot, because)
  }
  let value: unknown = 0
  let failed = false
  for (const entry of entries) {
    const counts = kind === 'counter' && isBare(entry)
    const next = counts ? (value as number) + 1 : entryValue(fold, slot, entry)
    if (next === FAILED) failed = true
    else value = next
  }
  return failed ? FAILED : value
}
