// The JSON Schema of one flag's values, and its default as JSON.
import { isLeft, isRight } from 'fp-ts/lib/Either.js'
import { unique } from '../base/data'
import { quietly } from '../base/error'
import { passwordsIn } from '../base/passwords'
import { attempt, baseOf, derivationOf, isAsMade, type AnyCodec, type Ordered, type Shape } from '../codec/codec'
import { unlessSecret } from '../engine/diagnose/redact'
import type { Slot } from '../engine/scope/scope'
import { defined } from '../help/flags'
import { deprecation } from '../help/rows'
import { defaultTexts } from '../schema/defaults'

/** A JSON Schema, as data for `JSON.stringify`. */
export interface JsonSchema {
  readonly [keyword: string]: unknown
}

/** The ways to write a value. Any one will do. */
type Forms = ReadonlyArray<JsonSchema>

type ShapeOf<Kind> = Extract<Shape, { readonly kind: Kind }>

const TEXT = { type: 'string' }
const SCALARS: Forms = [TEXT, { type: 'number' }, { type: 'boolean' }]

const AMOUNT = String.raw`(?:\d+(?:\.\d*)?|\.\d+)`
const DURATION = `^[+-]?(?:0|(?:${AMOUNT}(?:ms|[dhms]))+)$`
const SIZE = `^${AMOUNT} ?(?:(?:[kKmMgGtTpP][iI]?)?[bB])?$`

/** One schema that takes what any of these takes. */
function anyOf(forms: Forms): JsonSchema {
  const distinct = [...new Map(forms.map((form) => [JSON.stringify(form), form])).values()]
  return distinct.length === 1 ? { ...distinct[0] } : { anyOf: distinct }
}

/** A regular expression for exactly one of these words, without anchors. */
export const alternatives = (words: ReadonlyArray<string>): string =>
  `(?:${words.map((word) => word.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')).join('|')})`

const isScalar = ({ type }: JsonSchema): boolean => type !== 'array' && type !== 'object'

/** A word, and the number or boolean that is written the same. */
function valuesOfWord(word: string): Array<unknown> {
  if (word === 'true' || word === 'false') return [word, word === 'true']
  return Number.isFinite(Number(word)) && String(Number(word)) === word ? [word, Number(word)] : [word]
}

/** JSON Schema's patterns have no flags, and are read as with `u`. Any other is left to the program. */
function patternForm({ source, flags }: RegExp): JsonSchema {
  const isPortable = /^u?$/.test(flags) && quietly(() => new RegExp(source, 'u')) !== undefined
  return isPortable ? { ...TEXT, pattern: `^(?:${source})$` } : TEXT
}

function withRange(form: JsonSchema, min: Ordered = -Infinity, max: Ordered = Infinity): JsonSchema {
  if (form.type !== 'integer' && form.type !== 'number') return form
  const minimum = Math.max(Number(min), (form.minimum as number | undefined) ?? -Infinity)
  const maximum = Math.min(Number(max), (form.maximum as number | undefined) ?? Infinity)
  return { ...form, ...(Number.isFinite(minimum) && { minimum }), ...(Number.isFinite(maximum) && { maximum }) }
}

/** Whether the value of a number in a file is that number, so that a range of values is one of numbers. */
function keepsNumbers(codec: AnyCodec): boolean {
  const derived = derivationOf(codec)
  if (derived !== undefined) return derived.keepsValues && keepsNumbers(derived.of)
  const { shape } = codec
  return shape?.kind === 'union' ? shape.members.every(keepsNumbers) : isAsMade(codec)
}

function pairForm({ key, value, separator }: ShapeOf<'pair'>, isSecret: boolean): JsonSchema {
  const side = ({ choices }: AnyCodec): string => (choices && !isSecret ? alternatives(choices) : String.raw`[\s\S]*`)
  return { ...TEXT, pattern: `^${side(key)}${alternatives([separator])}${side(value)}$` }
}

function formsOfShape(shape: Shape, isSecret: boolean): Forms {
  const inner = (codec: AnyCodec): Forms => formsOf(codec, isSecret)
  switch (shape.kind) {
    case 'boolean':
    case 'number':
      return [{ type: shape.kind }]
    case 'int':
    case 'bigint':
      return [withRange({ type: 'integer' }, shape.min, shape.max)]
    case 'string':
      return [shape.nonEmpty ? { ...TEXT, minLength: 1 } : TEXT]
    case 'path':
    case 'url':
    case 'date':
    case 'address':
      return [TEXT]
    case 'pattern':
      return [isSecret ? TEXT : patternForm(shape.regex)]
    case 'duration':
      return [{ ...TEXT, pattern: DURATION }, { const: 0 }]
    case 'bytes':
      return [{ ...TEXT, pattern: SIZE }, withRange({ type: 'integer' }, 0, Number.MAX_SAFE_INTEGER)]
    case 'json':
      return [...SCALARS, { type: 'null' }, { type: 'array' }, { type: 'object' }]
    case 'list':
      return [{ type: 'array', items: anyOf(inner(shape.item)) }, ...inner(shape.item).filter(isScalar)]
    case 'pair':
      return [pairForm(shape, isSecret)]
    case 'union':
      return shape.members.flatMap(inner)
    case 'tuple': {
      const { length } = shape.parts
      return [{ type: 'array', items: shape.parts.map(inner).map(anyOf), minItems: length, maxItems: length }]
    }
    case 'fields': {
      const properties = Object.fromEntries(shape.fields.map(({ key, codec }) => [key, anyOf(inner(codec))]))
      const required = shape.fields.filter(({ optional }) => !optional).map(({ key }) => key)
      return [
        { type: 'object', properties, ...(required.length > 0 && { required }), additionalProperties: false },
        TEXT,
      ]
    }
    case 'derived':
      return inner(shape.of)
    case 'between':
      return inner(shape.of).map((form) => (keepsNumbers(shape.of) ? withRange(form, shape.min, shape.max) : form))
  }
}

/** Go's duration is a bigint that is written with a unit. */
const needsUnit = (codec: AnyCodec): boolean => codec.shape?.kind === 'bigint' && isLeft(attempt(codec, '1'))

/** Of a codec with a `decode` of the user's own, all that is known is that it reads one word. */
function formsOf(codec: AnyCodec, isSecret: boolean): Forms {
  const { choices, shape } = codec
  if (choices?.length && !isSecret) return [{ enum: unique(choices).flatMap(valuesOfWord) }]
  if (shape === undefined) return SCALARS
  if (needsUnit(codec)) return [TEXT, { const: 0 }]
  const forms = formsOfShape(shape, isSecret)
  return isAsMade(codec) ? forms : [...SCALARS, ...forms.filter((form) => !isScalar(form))]
}

/** A repeated `pair` may be a table. */
function tableOfPairs({ codec, leaf }: Slot): Forms {
  const { shape } = baseOf(codec)
  if (shape?.kind !== 'pair') return []
  const keys = unlessSecret(leaf, shape.key.choices)
  const values = formsOf(shape.value, leaf.secret === true).filter(isScalar)
  const additionalProperties = anyOf(values.length > 0 ? values : [TEXT])
  return [{ type: 'object', ...(keys && { propertyNames: { enum: keys } }), additionalProperties }]
}

function formsOfSlot(slot: Slot): Forms {
  const { codec, implicit, item, leaf, repeated, takes } = slot
  const takesTrue = takes !== undefined && implicit !== undefined && 'value' in implicit
  const notEmpty = (one: JsonSchema): JsonSchema => (item !== undefined && one.items ? { ...one, minItems: 1 } : one)
  const forms = [...formsOf(codec, leaf.secret === true).map(notEmpty), ...(takesTrue ? [{ const: true }] : [])]
  if (!repeated) return forms
  const alone = forms.filter(({ type }) => type !== 'array' || slot.isMultiWord)
  return [{ type: 'array', items: anyOf(forms) }, ...alone, ...tableOfPairs(slot)]
}

/** It throws for what JSON has no number for, or would round. */
function exactNumber(text: string): number {
  const value = Number(text)
  const isRounded = /^-?\d+$/.test(text) && !Number.isSafeInteger(value)
  if (!Number.isFinite(value) || isRounded) throw new RangeError('no JSON number')
  return value + 0
}

/** The JSON value that a word of a codec stands for. It throws if there is none. */
function jsonOfWord(codec: AnyCodec, text: string): unknown {
  const base = baseOf(codec)
  const { shape, choices } = base
  if (choices !== undefined) return text
  switch (shape?.kind) {
    case 'boolean':
    case 'json':
      return JSON.parse(text)
    case 'number':
    case 'int':
    case 'bigint':
      return needsUnit(base) ? text : exactNumber(text)
    case 'list':
      return text === '' ? [] : text.split(shape.separator).map((item) => jsonOfWord(shape.item, item))
    case 'tuple':
      return text.split(',').map((part, at) => jsonOfWord(shape.parts[at] ?? base, part))
    case 'union': {
      const reader = shape.members.find((member) => isRight(attempt(member, text)))
      return reader === undefined ? text : jsonOfWord(reader, text)
    }
    default:
      return text
  }
}

/** A default is left out if it cannot be written in a file, or holds a password. */
function defaultOf({ codec, kind, leaf, member, repeated, required }: Slot): unknown {
  if (leaf.secret || leaf.defaultText !== undefined) return undefined
  const texts = defaultTexts(member)
  if (texts === undefined) {
    const isPlain = !repeated && !required && !member.inChoice && !member.optional
    return isPlain ? { toggle: false, counter: 0 }[kind as string] : undefined
  }
  if (texts.some((text) => isLeft(attempt(codec, text)) || passwordsIn(text).length > 0)) return undefined
  const values = quietly(() => texts.map((text) => jsonOfWord(codec, text)))
  return repeated ? values : values?.[0]
}

/** A description with some notes after it, as in help. */
export function described(
  description: string | undefined,
  notes: ReadonlyArray<string | false | undefined>,
): JsonSchema {
  const said = notes.filter(Boolean).join('; ')
  return defined({ description: [description, said && `(${said})`].filter(Boolean).join(' ') || undefined })
}

/** The schema of a flag's key. */
export function schemaOfFlag(slot: Slot): JsonSchema {
  const { description, defaultText, deprecated } = slot.leaf
  return {
    ...described(description, [defaultText && `default: ${defaultText}`, deprecation(deprecated)]),
    ...anyOf(formsOfSlot(slot)),
    ...defined({ default: defaultOf(slot) }),
  }
}
