// What help says of a codec beside its metavar.
import { inWords, word } from '../base/display'
import { isText } from '../base/type-checks'
import { baseOf, type AnyCodec, type Field, type Notes, type Ordered, type ValueCodec } from './codec'

export function rangeText(codec: ValueCodec<unknown>, min: Ordered, max: Ordered): string {
  if (max === Infinity) return `at least ${codec.encode(min)}`
  return min === -Infinity ? `at most ${codec.encode(max)}` : `from ${codec.encode(min)} to ${codec.encode(max)}`
}

/** How a field is written: `src=PATH`, or `ro`. `value` stands for its value. */
export const formOf = ({ key, codec }: Field, value = codec.metavar ?? 'VALUE'): string =>
  baseOf(codec).shape?.kind === 'boolean' ? key : `${key}=${value}`

const rulesOf = (part: string, codec: AnyCodec): Array<string> => notesOf(codec).rules.map((rule) => `${part}: ${rule}`)

const listed = (expected: string | undefined): Array<string> => (expected === undefined ? [] : [expected])

export const patternNotes = (expected: string | undefined): Notes => ({ rules: listed(expected) })

export const endingsNotes = (endings: ReadonlyArray<string>): Notes => ({
  rules: endings.length === 0 ? [] : [`a ${inWords(endings.map(word), 'or')} file`],
})

function fieldText(field: Field): string {
  const form = formOf(field, field.codec.choices?.map(word).join('|'))
  return field.optional ? `[${form}]` : form
}

export const fieldsNotes = (fields: ReadonlyArray<Field>): Notes => ({
  rules: [`keys: ${fields.map(fieldText).join(', ')}`],
})

export const listNotes = (item: AnyCodec): Notes => ({
  items: item.choices && `any of: ${item.choices.map(word).join(', ')}`,
  rules: rulesOf('each item', item),
})

export const pairNotes = (key: AnyCodec, value: AnyCodec): Notes => ({
  rules: [...rulesOf('key', key), ...rulesOf('value', value)],
})

export const tupleNotes = (parts: ReadonlyArray<AnyCodec>): Notes => ({
  rules: parts.flatMap((part, at) => rulesOf(`value ${at + 1}`, part)),
})

export const unionNotes = (members: ReadonlyArray<AnyCodec>): Notes => ({
  rules: members.flatMap((member) => rulesOf(member.metavar ?? 'TEXT', member)),
})

/** `rule` is what it asks beyond the codec beneath, if that shows in the words. */
export function derivedNotes(of: AnyCodec, rule: string | undefined): Notes {
  const beneath = notesOf(of)
  return { ...beneath, rules: [...beneath.rules, ...listed(rule)] }
}

export const betweenNotes = (of: AnyCodec, min: Ordered, max: Ordered): Notes => ({
  ...notesOf(of),
  range: rangeText(of, min, max),
})

/** Choices say all that the rules would. */
export function notesOf({ shape, choices, expected }: AnyCodec): Notes {
  const notes = shape?.notes?.(expected) ?? { rules: [] }
  return choices === undefined ? notes : { ...notes, rules: [] }
}

/** Such as `one of: low, high` and `from 1 to 5`. */
export function codecNotes(codec: AnyCodec): Array<string> {
  if (codec.choices !== undefined) return [`one of: ${codec.choices.map(word).join(', ')}`]
  const { items, range, rules } = notesOf(codec)
  return [items, range, ...rules].filter(isText)
}
