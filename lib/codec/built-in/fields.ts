// A record in one word, as in docker's `--mount type=bind,src=/a,ro`.
import { isLeft, right } from 'fp-ts/lib/Either.js'
import { put } from '../../base/data'
import { inWords, quoted, word } from '../../base/display'
import { SchemaError } from '../../base/error'
import { checkOptions, checkType, RECORD, TEXTS } from '../../base/type-checks'
import {
  attempt,
  baseOf,
  builtIn,
  checkedCodec,
  expecting,
  inPart,
  needing,
  refusing,
  type AnyCodec,
  type Decoded,
  type Field,
  type ValueCodec,
} from '../codec'
import { textOfItem, type WordOrSetting } from './list'
import type { SomeCodec, ValueOf } from './union'

/** Where the quote that opens at `start` is closed, or -1. A doubled quote stands for one. */
function closingQuote(text: string, start: number): number {
  let at = text.indexOf('"', start + 1)
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2)
  return at
}

/** The empty text has no fields. A quote is special only where it opens a field. */
function splitCsv(text: string): Decoded<Array<string>> {
  const found: Array<string> = []
  let start = 0
  while (text !== '' && start <= text.length) {
    if (text[start] === '"') {
      const quote = closingQuote(text, start)
      if (quote < 0) return needing(text, 'a closing quote')
      if ((text[quote + 1] ?? ',') !== ',') return needing(text, 'a comma after the closing quote')
      found.push(text.slice(start + 1, quote).replaceAll('""', '"'))
      start = quote + 2
    } else {
      const comma = text.indexOf(',', start)
      const field = text.slice(start, comma < 0 ? undefined : comma)
      // The quotes of `src="a,b"` would otherwise end up in the value.
      if (/^[^=]*="/.test(field)) return needing(text, 'the quotes around the whole field, as in "key=a,b"')
      found.push(field)
      start += field.length + 1
    }
  }
  return right(found)
}

const joinCsv = (fields: ReadonlyArray<string>): string =>
  fields.map((field) => (/[,"]/.test(field) ? `"${field.replaceAll('"', '""')}"` : field)).join(',')

/** Whether a key may stand alone, for `true`. */
export function mayStandAlone(codec: AnyCodec): boolean {
  const { shape } = baseOf(codec)
  return shape?.kind === 'union' ? shape.members.some(mayStandAlone) : shape?.kind === 'boolean'
}

/** How a field is written: `src=PATH`, or `ro`. `value` stands for its value. */
export const formOf = ({ key, codec }: Field, value = codec.metavar ?? 'VALUE'): string =>
  baseOf(codec).shape?.kind === 'boolean' ? key : `${key}=${value}`

/** A key and its value. A bare key has none. */
export type FieldEntry<T> = readonly [key: string, value: T | undefined]

/** The keys and values in a word, as they are written. */
export function entriesIn(text: string): Decoded<Array<FieldEntry<string>>> {
  const pieces = splitCsv(text)
  if (isLeft(pieces)) return pieces
  const entryOf = (piece: string): FieldEntry<string> => {
    const at = piece.indexOf('=')
    return at < 0 ? [piece, undefined] : [piece.slice(0, at), piece.slice(at + 1)]
  }
  return right(pieces.right.map(entryOf))
}

export const joinEntries = (entries: ReadonlyArray<FieldEntry<string>>): string =>
  joinCsv(entries.map(([key, value]) => (value === undefined ? key : `${key}=${value}`)))

function unknownKey(fields: ReadonlyArray<Field>, key: string, whole: string | undefined): Decoded<never> {
  const keys = fields.map((field) => field.key)
  const expected = `${keys.length > 1 ? 'one of the keys' : 'the key'} ${inWords(keys.map(word), 'and')}`
  const name = whole === undefined ? 'the table' : 'a key'
  return inPart({ name, text: key, whole, codec: { choices: keys } }, expecting(key, expected))
}

function missingKeys(missing: ReadonlyArray<Field>, text: string): Decoded<never> {
  const names = inWords(
    missing.map(({ key }) => word(key)),
    'and',
  )
  const [keys, verb] = missing.length > 1 ? [`the keys ${names}`, 'are'] : [`the key ${names}`, 'is']
  return refusing(text, `${keys} ${verb} missing`, { complaint: `lacks ${keys}` })
}

/** The record that the entries of a word, `whole`, or of a table make. */
export function decodeEntries<T extends WordOrSetting>(
  fields: ReadonlyArray<Field>,
  entries: ReadonlyArray<FieldEntry<T>>,
  decode: (codec: AnyCodec, value: T) => Decoded<unknown>,
  whole?: string,
): Decoded<object> {
  const values = new Map<Field, unknown>()
  for (const [key, value] of entries) {
    const field = fields.find((one) => one.key === key)
    if (field === undefined) return unknownKey(fields, key, whole)
    const { codec } = field
    const name = `the key ${word(key)}`
    if (values.has(field)) return refusing(key, `${name} is given twice`, { complaint: `has ${name} twice` })
    if (value === undefined && !mayStandAlone(codec)) {
      return refusing(key, `${name} needs a value, as in ${formOf(field, codec.choices?.[0])}`, {
        complaint: `needs a value for ${name}`,
      })
    }
    const result = value === undefined ? attempt(codec, 'true') : decode(codec, value)
    if (isLeft(result)) {
      const text = value === undefined ? 'true' : textOfItem(value)
      const part = whole === undefined ? { name } : { name: 'the value', whole: `${key}=${text}` }
      return inPart({ ...part, text, codec }, result)
    }
    values.set(field, result.right)
  }
  const missing = fields.filter((field) => !field.optional && !values.has(field))
  if (missing.length > 0) return missingKeys(missing, whole ?? '')
  const record = {}
  for (const field of fields) if (values.has(field)) put(record, field.key, values.get(field))
  return right(record)
}

function encodeRecord(fields: ReadonlyArray<Field>, record: object): string {
  const entries = fields.flatMap(({ key, codec, optional }): Array<FieldEntry<string>> => {
    const value: unknown = Object.hasOwn(record, key) ? Reflect.get(record, key) : undefined
    if (optional && value === undefined) return []
    const text = codec.encode(value)
    return [[key, text === 'true' && mayStandAlone(codec) ? undefined : text]]
  })
  return joinEntries(entries)
}

function checkedFields(codecs: object, optional: ReadonlyArray<string>): ReadonlyArray<Field> {
  const all = Object.entries(codecs).map(([key, codec]): Field => {
    if (!/^[^=,"]+$/.test(key)) {
      throw new SchemaError(
        `fields cannot have the key ${quoted(key)}: a key is not empty, and has no =, comma or quote`,
      )
    }
    return Object.freeze({
      key,
      codec: checkedCodec(`the key ${key} of fields`, codec),
      optional: optional.includes(key),
    })
  })
  if (all.length === 0) throw new SchemaError('fields needs at least one key')
  const unknown = optional.find((key) => !Object.hasOwn(codecs, key))
  if (unknown !== undefined) throw new SchemaError(`fields has no key ${quoted(unknown)} to make optional`)
  return Object.freeze(all)
}

type Flat<T> = { [Key in keyof T]: T[Key] } & {}

type RecordOf<Codecs, Optional extends keyof Codecs> = Flat<
  { readonly [Key in keyof Codecs as Exclude<Key, Optional>]: ValueOf<Codecs[Key]> } & {
    readonly [Key in Optional]?: ValueOf<Codecs[Key]>
  }
>

/**
 * A record from `key=value` fields in any order. The key of a `boolean` field may stand alone, for true.
 * A field in double quotes may hold commas, as in CSV.
 *
 * @example
 * const mount = F.fields({ src: F.path, ro: F.boolean }, { optional: ['ro'] }) // src=/a,ro
 */
export function fields<Codecs extends Readonly<Record<string, SomeCodec>>, Optional extends keyof Codecs = never>(
  codecs: Codecs,
  options: { readonly optional?: ReadonlyArray<Optional & string> | undefined } = {},
): ValueCodec<RecordOf<Codecs, Optional>> {
  checkType('the first input of fields', codecs, RECORD)
  checkOptions('fields', options, { optional: TEXTS })
  const all = checkedFields(codecs, options.optional ?? [])
  const forms = all.map((field) => (field.optional ? `[,${formOf(field)}]` : `,${formOf(field)}`))
  const codec = builtIn<object>({
    decode: (text) => {
      const entries = entriesIn(text)
      return isLeft(entries) ? entries : decodeEntries(all, entries.right, attempt, text)
    },
    encode: (record) => encodeRecord(all, record),
    metavar: 'KEY=VALUE,...',
    expected: forms.join('').replace(',', ''),
    shape: { kind: 'fields', fields: all },
  })
  return codec as unknown as ValueCodec<RecordOf<Codecs, Optional>>
}

/** For completion: where the key or value that `prefix` ends in starts, and the keys or the codec for it. */
export function fieldAt(
  all: ReadonlyArray<Field>,
  prefix: string,
): { readonly start: number; readonly keys: ReadonlyArray<string>; readonly codec?: AnyCodec | undefined } {
  const entries = entriesIn(prefix)
  // A shell has no way to add to a field in CSV's quotes.
  if (isLeft(entries) || prefix.endsWith('"')) return { start: 0, keys: [] }
  const [key, value] = entries.right.at(-1) ?? ['', undefined]
  const start = prefix.length - (value ?? key).length
  if (value !== undefined) return { start, keys: [], codec: all.find((field) => field.key === key)?.codec }
  const given = new Set(entries.right.slice(0, -1).map(([one]) => one))
  return { start, keys: all.filter((field) => !given.has(field.key)).map((field) => formOf(field, '')) }
}
