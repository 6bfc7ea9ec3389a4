// What help says of a codec beside its metavar.
import { inWords, word } from '../base/display'
import { baseOf, derivationOf, type AnyCodec, type Field } from './codec'
import { rangeText } from './compound'
import { formOf } from './fields'

function fieldText(field: Field): string {
  const form = formOf(field, field.codec.choices?.map(word).join('|'))
  return field.optional ? `[${form}]` : form
}

/** The rules on the words, and on each part of them, that the metavar does not show. */
function formNotes({ shape, choices, expected }: AnyCodec): Array<string> {
  if (choices !== undefined) return []
  const own = expected === undefined ? [] : [expected]
  switch (shape?.kind) {
    case 'string':
      return shape.nonEmpty ? ['not empty'] : []
    case 'pattern':
      return own
    case 'path':
      return shape.endings === undefined ? [] : [`a ${inWords(shape.endings.map(word), 'or')} file`]
    case 'fields':
      return [`keys: ${shape.fields.map(fieldText).join(', ')}`]
    case 'derived':
      return [...formNotes(shape.of), ...(shape.keepsValues ? own : [])]
    case 'between':
      return formNotes(shape.of)
    case 'list':
      return formNotes(shape.item).map((note) => `each item: ${note}`)
    case 'pair':
      return [
        ...formNotes(shape.key).map((note) => `key: ${note}`),
        ...formNotes(shape.value).map((note) => `value: ${note}`),
      ]
    case 'tuple':
      return shape.parts.flatMap((part, at) => formNotes(part).map((note) => `value ${at + 1}: ${note}`))
    case 'union':
      return shape.members.flatMap((member) => formNotes(member).map((note) => `${member.metavar ?? 'TEXT'}: ${note}`))
    default:
      return []
  }
}

function rangeNotes(codec: AnyCodec): Array<string> {
  const { shape } = codec
  if (shape?.kind === 'between') return [rangeText(shape.of, shape.min, shape.max)]
  const derived = derivationOf(codec)
  return derived === undefined ? [] : rangeNotes(derived.of)
}

/** Such as `one of: low, high` and `from 1 to 5`. */
export function codecNotes(codec: AnyCodec): Array<string> {
  if (codec.choices !== undefined) return [`one of: ${codec.choices.map(word).join(', ')}`]
  const { shape } = baseOf(codec)
  const items = shape?.kind === 'list' ? shape.item.choices : undefined
  const anyOf = items === undefined ? [] : [`any of: ${items.map(word).join(', ')}`]
  return [...anyOf, ...rangeNotes(codec), ...formNotes(codec)]
}
