// Running a codec on a value from a config file, which may be a table or an array.
import { isLeft, isRight, right } from 'fp-ts/lib/Either.js'
import { copy } from '../../base/data'
import { holdsControl, quoted } from '../../base/display'
import { equal } from '../../base/equal'
import { quietly } from '../../base/error'
import { decodeEntries } from '../../codec/built-in/fields'
import { decodeItems } from '../../codec/built-in/list'
import { decodeParts } from '../../codec/built-in/tuple'
import { firstDecoded } from '../../codec/built-in/union'
import { attempt, baseOf, derivationOf, expecting, refusing, type AnyCodec, type Decoded } from '../../codec/codec'
import { holdsPath, takes } from '../../codec/shapes'
import { factsOf } from '../../schema/forms'
import type { Slot } from '../scope/scope'
import { textOf, type Setting } from './setting'
import { decimalOf, isNumber, typedText } from './typed'

const KINDS = { null: 'null', list: 'an array', table: 'a table' }

/** As it is written, or failing that by its type. */
function decodeScalar(codec: AnyCodec, setting: Extract<Setting, { readonly kind: 'scalar' }>): Decoded<unknown> {
  const { text, hasControlEscape } = setting
  if (hasControlEscape && holdsPath(codec) && holdsControl(text)) {
    return expecting(
      text,
      'a path with / or \\\\ for each \\, since double quotes make a control character of \\n, \\t and the like',
    )
  }
  const result = attempt(codec, text)
  const other = isLeft(result) ? typedText(codec, setting) : undefined
  return other === undefined ? result : attempt(codec, other)
}

/** A number of the file goes to a member that reads a number, so `1` is not taken for `true`. */
function decodeUnion(members: ReadonlyArray<AnyCodec>, setting: Setting): Decoded<unknown> {
  const decode = (member: AnyCodec): Decoded<unknown> => decodeSetting(member, setting)
  const readsNumber = (member: AnyCodec): boolean => isNumber(decode(member)) || isNumber(decode(baseOf(member)))
  const asNumber = decimalOf(setting) === undefined ? undefined : members.filter(readsNumber).map(decode).find(isRight)
  const { kind } = setting
  const fitting = kind === 'list' || kind === 'table' ? members.filter((member) => takes(kind, member)) : []
  return asNumber ?? firstDecoded(fitting.length > 0 ? fitting : members, decode)
}

/** For a flag with an optional value, `true` in a file is the bare flag, unless its codec reads booleans itself. */
export function decodeFor(reader: Pick<Slot, 'form' | 'codec'>, setting: Setting): Decoded<unknown> {
  const { codec } = reader
  const { implicit, takes: takesWord } = factsOf(reader)
  const result = decodeSetting(codec, setting)
  const isBoolean = setting.kind === 'scalar' && (setting.json === 'true' || setting.json === 'false')
  if (takesWord === undefined || implicit === undefined || !('value' in implicit) || !isBoolean) return result
  const readsText = ['string', 'path', 'pattern'].includes(baseOf(codec).shape?.kind ?? '')
  if (isRight(result) && !readsText) return result
  return setting.json === 'true' ? right(copy(implicit.value)) : expecting('', 'a value, or true for the bare flag')
}

function wrongKind(codec: AnyCodec, kind: keyof typeof KINDS): Decoded<never> {
  const single = takes('table', codec) ? 'a table' : 'a single value'
  const expected = `${takes('list', codec) ? 'an array' : single}, not ${KINDS[kind]}`
  return expecting('', expected, { complaint: `must be ${expected}` })
}

/** Why an entry of a table makes no pair, if that is so. */
function unpaired(entries: ReadonlyArray<readonly [string, Setting]>, separator: string): Decoded<never> | undefined {
  for (const [key, { kind }] of entries) {
    if (kind !== 'scalar') return refusing('', `the key ${quoted(key)} needs a single value, not ${KINDS[kind]}`)
    if (key.includes(separator)) return refusing('', `the key ${quoted(key)} must not hold ${quoted(separator)}`)
  }
  return undefined
}

function decodeByShape(codec: AnyCodec, setting: Setting): Decoded<unknown> {
  const { shape } = codec
  const derived = derivationOf(codec)
  if (derived !== undefined) return derived.convert(decodeSetting(derived.of, setting), textOf(setting))
  if (shape?.kind === 'union') return decodeUnion(shape.members, setting)
  if (setting.kind === 'scalar') return decodeScalar(codec, setting)
  if (shape?.kind === 'json') return attempt(codec, textOf(setting))
  if (setting.kind === 'list' && shape?.kind === 'tuple') return decodeParts(shape.parts, setting.items, decodeSetting)
  if (setting.kind === 'list' && shape?.kind === 'list') {
    return decodeItems(setting.items, () => shape.item, decodeSetting)
  }
  if (setting.kind === 'table' && shape?.kind === 'fields') {
    // As everywhere in a file, null sets nothing.
    const isSet = ([key, value]: readonly [string, Setting]): boolean =>
      value.kind !== 'null' || !shape.fields.some((field) => field.key === key)
    return decodeEntries(shape.fields, setting.entries.filter(isSet), decodeSetting)
  }
  const whyNoPair = setting.kind === 'table' && shape?.kind === 'pair' && unpaired(setting.entries, shape.separator)
  return whyNoPair || wrongKind(codec, setting.kind)
}

/** In `{ ...F.list(F.int), decode }`, the user's own `decode` must see each value, so an array is made a word for it. */
function decodeAsWord(codec: AnyCodec, original: AnyCodec, setting: Setting): Decoded<unknown> {
  const result = decodeByShape(original, setting)
  if (isLeft(result)) return result
  const text = quietly(() => original.encode(result.right))
  if (text !== undefined && equal(attempt(original, text), result)) return attempt(codec, text)
  return expecting('', 'items that hold no separator, since they are read as one word')
}

function decodeSetting(codec: AnyCodec, setting: Setting): Decoded<unknown> {
  const original = codec.shape?.original ?? codec
  if (original.decode === codec.decode || codec.shape?.kind === 'json') return decodeByShape(codec, setting)
  return setting.kind === 'scalar' ? decodeScalar(codec, setting) : decodeAsWord(codec, original, setting)
}
