// What counts as given: the rule behind optional groups and `oneOf`, shared by parsing, `unparse` and completion.
import { isLeft } from 'fp-ts/lib/Either.js'
import { attempt, type Decoded } from '../../codec/codec'
import type { Leaf } from '../../schema/tree'
import type { Selector } from '../scope/selectors'
import { decodeFor } from '../sources/decode'
import { isSetting, textIn, type Entry, type Inputs } from '../sources/inputs'

/** Undefined for a bare flag. */
function decoded(leaf: Leaf, entry: Entry): Decoded<unknown> | undefined {
  if (isSetting(entry)) return decodeFor(leaf, entry)
  const text = textIn(entry)
  return text === undefined ? undefined : attempt(leaf.codec, text)
}

/** A bad value is not off: it must not move the choice elsewhere. */
function isOff({ member: { target }, offValue }: Selector, entries: ReadonlyArray<Entry>): boolean {
  let last = offValue
  for (const entry of entries) {
    const result = target._tag === 'Leaf' ? decoded(target, entry) : undefined
    if (result !== undefined && isLeft(result)) return false
    last = result === undefined ? true : result.right
  }
  return last === offValue
}

export function isPresent(selector: Selector, inputs: Inputs): boolean {
  const entries = inputs.given[selector.id]
  return entries !== undefined && (selector.offValue === undefined || !isOff(selector, entries))
}

export const firstPresent = (selectors: ReadonlyArray<Selector>, inputs: Inputs): Selector | undefined =>
  selectors.find((selector) => isPresent(selector, inputs))

export const isAnyPresent = (selectors: ReadonlyArray<Selector>, inputs: Inputs): boolean =>
  firstPresent(selectors, inputs) !== undefined
