// Running a codec on a value from a config file, which may be a table or an array.
import { isLeft, isRight, right } from 'fp-ts/lib/Either.js'
import { copy } from '../base/data'
import { attempt, expecting, type AnyCodec, type Decoded } from '../codec/codec'
import { decodeItems, holdsPath } from '../codec/compound'
import { decodeParts } from '../codec/tuple'
import { firstDecoded } from '../codec/union'
import type { Slot } from '../scope/scope'
import { textOf, type Setting } from '../sources/setting'
import { decimalOf, isNumber, typedText } from '../sources/typed'

const KINDS = { null: 'null', list: 'an array', table: 'a table' }

/** As it is written, or failing that by its type. */
function decodeScalar(codec: AnyCodec, setting: Extract<Setting, { readonly kind: 'scalar' }>): Decoded<unknown> {
  const { text, escapedBreak } = setting
  if (escapedBreak && holdsPath(codec) && /[\n\r]/.test(text)) {
    return expecting(text, 'a path in single quotes, since double quotes make a line break of \\n and \\r')
  }
  const result = attempt(codec, text)
  const other = isLeft(result) ? typedText(codec, setting) : undefined
  return other === undefined ? result : attempt(codec, other)
}

/** A number of the file goes to a member that gives a number, so `1` is not taken for `true`. */
function decodeUnion(members: ReadonlyArray<AnyCodec>, setting: Setting): Decoded<unknown> {
  const decode = (member: AnyCodec): Decoded<unknown> => decodeSetting(member, setting)
  const asNumber = decimalOf(setting) === undefined ? undefined : members.map(decode).find(isNumber)
  return asNumber ?? firstDecoded(members, decode)
}

/** For a flag with an optional value, `true` in a file is the bare flag, unless its codec reads booleans itself. */
export function decodeFor({ takes, codec, leaf: { implicit } }: Slot, setting: Setting): Decoded<unknown> {
  const result = decodeSetting(codec, setting)
  const isBoolean = setting.kind === 'scalar' && (setting.json === 'true' || setting.json === 'false')
  if (takes === undefined || implicit === undefined || !('value' in implicit) || !isBoolean) return result
  const takesAnyText = codec.shape?.kind === 'string' || codec.shape?.kind === 'path'
  if (isRight(result) && !takesAnyText) return result
  return setting.json === 'true' ? right(copy(implicit.value)) : expecting('', 'a value, or true for the bare flag')
}

export function decodeSetting(codec: AnyCodec, setting: Setting): Decoded<unknown> {
  const { shape } = codec
  if (shape?.kind === 'union') return decodeUnion(shape.members, setting)
  if (setting.kind === 'list' && shape?.kind === 'tuple') return decodeParts(shape.parts, setting.items, decodeSetting)
  if (setting.kind === 'scalar') return decodeScalar(codec, setting)
  if (shape?.kind === 'json') return attempt(codec, textOf(setting))
  if (setting.kind === 'list' && shape?.kind === 'list') {
    return decodeItems(setting.items, (item) => decodeSetting(shape.item, item))
  }
  const wantsArray = shape?.kind === 'list' || shape?.kind === 'tuple'
  return expecting('', `${wantsArray ? 'an array' : 'a single value'}, not ${KINDS[setting.kind]}`)
}
