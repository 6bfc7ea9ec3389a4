// The value of one leaf, from its records.
import { reasonOf } from '../codec/reason'
import { copy } from '../schema/data'
import { attempt, decodeSetting } from './decode'
import { FAILED, invalidValue, missing } from './problems'
import type { Occurrence, Scan } from './scan'
import type { Slot } from './scope'

export function decodeOne(scan: Scan, slot: Slot, occurrence: Occurrence): unknown {
  const { text, outside } = occurrence
  const { leaf } = slot
  if (text === undefined) {
    // The scan has already reported a flag that lacks its value.
    if (slot.needsValue) return FAILED
    return leaf.implicit === undefined ? true : copy(leaf.implicit.value)
  }
  const result = outside?.setting === undefined ? attempt(leaf.codec, text) : decodeSetting(leaf.codec, outside.setting)
  return result._tag === 'Right' ? result.right : invalidValue(scan, slot, occurrence, reasonOf(result.left))
}

export function valueOf(scan: Scan, slot: Slot): unknown {
  const all = scan.found[slot.id]
  const { kind } = slot.leaf
  if (all === undefined || all.length === 0) {
    return kind === 'toggle' ? false : kind === 'counter' ? 0 : missing(scan, slot.scope, [slot.member])
  }
  let value: unknown = 0
  let failed = false
  for (const occurrence of all) {
    const counts = kind === 'counter' && occurrence.text === undefined
    const next = counts ? (value as number) + 1 : decodeOne(scan, slot, occurrence)
    if (next === FAILED) failed = true
    else value = next
  }
  return failed ? FAILED : value
}
