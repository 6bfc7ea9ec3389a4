// What help says of a codec beside its metavar.
import { inWords, word } from '../base/display'
import { isText } from '../base/type-checks'
import { rangeText } from '../codec/built-in/between'
import { formOf } from '../codec/built-in/fields'
import type { AnyCodec, Field } from '../codec/codec'

/** What help says of a codec that its metavar does not show. */
interface Notes {
  /** The choices for each item of a list. */
  readonly items?: string | undefined
  readonly range?: string
  /** The rules on the words, and on each part of them. */
  readonly rules: ReadonlyArray<string>
}

const rulesOf = (part: string, codec: AnyCodec): Array<string> => notesOf(codec).rules.map((rule) => `${part}: ${rule}`)

function fieldText(field: Field): string {
  const form = formOf(field, field.codec.choices?.map(word).join('|'))
  return field.optional ? `[${form}]` : form
}

function notesOfShape({ shape, expected }: AnyCodec): Notes {
  const own = expected === undefined ? [] : [expected]
  switch (shape?.kind) {
    case 'string':
      return { rules: shape.nonEmpty ? ['not empty'] : [] }
    case 'path':
      return { rules: shape.endings === undefined ? [] : [`a ${inWords(shape.endings.map(word), 'or')} file`] }
    case 'date':
      return { rules: ['UTC unless it has an offset'] }
    case 'pattern':
      return { rules: own }
    case 'list': {
      const { choices } = shape.item
      return { items: choices && `any of: ${choices.map(word).join(', ')}`, rules: rulesOf('each item', shape.item) }
    }
    case 'pair':
      return { rules: [...rulesOf('key', shape.key), ...rulesOf('value', shape.value)] }
    case 'tuple':
      return { rules: shape.parts.flatMap((part, at) => rulesOf(`value ${at + 1}`, part)) }
    case 'union':
      return { rules: shape.members.flatMap((member) => rulesOf(member.metavar ?? 'TEXT', member)) }
    case 'fields':
      return { rules: [`keys: ${shape.fields.map(fieldText).join(', ')}`] }
    case 'between':
      return { ...notesOf(shape.of), range: rangeText(shape.of, shape.min, shape.max) }
    case 'derived': {
      const beneath = notesOf(shape.of)
      return { ...beneath, rules: [...beneath.rules, ...(shape.keepsValues ? own : [])] }
    }
    default:
      return { rules: [] }
  }
}

/** Choices say all that the rules would. */
const notesOf = (codec: AnyCodec): Notes => ({ ...notesOfShape(codec), ...(codec.choices && { rules: [] }) })

/** Such as `one of: low, high` and `from 1 to 5`. */
export function codecNotes(codec: AnyCodec): Array<string> {
  if (codec.choices !== undefined) return [`one of: ${codec.choices.map(word).join(', ')}`]
  const { items, range, rules } = notesOf(codec)
  return [items, range, ...rules].filter(isText)
}
