// The item that gives one leaf a value.
import { quoted } from '../base/display'
import { equal } from '../base/equal'
import { attempt, type AnyCodec } from '../codec/codec'
import { unlessSecret } from '../diagnose/redact'
import type { Slot } from '../scope/scope'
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

/** A toggle or counter with its absent value takes no word, unless it is `forced`. */
export function leafItems(slot: Slot, value: unknown, forced: boolean): Array<Item> {
  const { form, codec } = slot
  const bareOrWord = (isBare: boolean): Array<Item> => [
    { slot, text: isBare ? undefined : wordFor(slot, codec, value) },
  ]
  switch (form._tag) {
    case 'Toggle':
      return value === false && !forced ? [] : bareOrWord(value === true)
    case 'Counter':
      return value === 0 && !forced ? [] : bareOrWord(value === 1)
    case 'OptionalValue':
      return bareOrWord('value' in form.implicit && equal(value, form.implicit.value))
    case 'Tuple': {
      const [text, ...rest] = form.parts.map((part, at) => wordFor(slot, part, (value as ReadonlyArray<unknown>)[at]))
      return [{ slot, text, rest }]
    }
    case 'Value':
    case 'Several':
    case 'Argument':
    case 'Passthrough':
    case 'AfterDashes':
    case 'Leftovers':
      return bareOrWord(false)
  }
}
