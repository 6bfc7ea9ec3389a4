// The item that gives one leaf a value.
import { quoted } from '../base/display'
import { equal } from '../base/equal'
import { attempt, type AnyCodec } from '../codec/codec'
import { unlessSecret } from '../engine/diagnose/redact'
import type { Slot } from '../engine/scope/scope'
import { presetsOf, type Form } from '../schema/forms'
import type { Item } from './items'
import { refuse } from './refusal'

function wordFor({ scope, leaf, separator }: Slot, codec: AnyCodec, value: unknown): string {
  const text: unknown = codec.encode(value)
  if (typeof text !== 'string') return refuse(scope, leaf, 'its codec does not encode the value as text')
  const refuseText = (fate: string): never =>
    refuse(scope, leaf, `its value encodes as ${unlessSecret(leaf, quoted(text)) ?? 'text'}, which ${fate}`)
  const back = attempt(codec, text)
  if (back._tag === 'Left') return refuseText('does not decode')
  if (!equal(back.right, value)) return refuseText('decodes to another value')
  return separator !== undefined && text.includes(separator)
    ? refuseText(`would be split at ${quoted(separator)}`)
    : text
}

function restItem(slot: Slot, { item, until }: Extract<Form, { _tag: 'Rest' }>, values: ReadonlyArray<unknown>): Item {
  const [text, ...rest] = values.map((value) => wordFor(slot, item, value))
  if (text === undefined) return refuse(slot.scope, slot.leaf, 'it needs a value')
  if (until !== undefined && rest.includes(until)) refuse(slot.scope, slot.leaf, `it would end at ${quoted(until)}`)
  return { slot, text, rest }
}

/** A toggle or counter with its absent value takes no word, unless it is `forced`. */
export function leafItems(slot: Slot, value: unknown, forced: boolean): Array<Item> {
  const { form, codec } = slot
  const preset = presetsOf(slot.leaf).find((one) => equal(one.value, value))
  if (preset !== undefined) return [{ slot, text: undefined, preset }]
  const bareOrWord = (isBare: boolean): Array<Item> => [
    { slot, text: isBare ? undefined : wordFor(slot, codec, value) },
  ]
  switch (form._tag) {
    case 'Toggle':
      return value === false && !forced ? [] : bareOrWord(value === true)
    case 'Counter':
      if (value === 0) return forced ? bareOrWord(false) : []
      return bareOrWord(value === 1).map((item) => ({ ...item, count: Number(value) }))
    case 'OptionalValue':
      return bareOrWord('value' in form.implicit && equal(value, form.implicit.value))
    case 'Tuple': {
      const [text, ...rest] = form.parts.map((part, at) => wordFor(slot, part, (value as ReadonlyArray<unknown>)[at]))
      return [{ slot, text, rest }]
    }
    case 'Rest':
      return [restItem(slot, form, value as ReadonlyArray<unknown>)]
    case 'Value':
    case 'Several':
    case 'Argument':
    case 'Passthrough':
    case 'AfterDashes':
    case 'Leftovers':
      return bareOrWord(false)
  }
}
