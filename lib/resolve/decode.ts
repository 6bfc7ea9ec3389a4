// Running a codec on a value from a config file, which may be a table or an array.
import { isLeft } from 'fp-ts/lib/Either.js'
import { attempt, expecting, type AnyCodec, type Decoded } from '../codec/codec'
import { decodeItems, holdsPath } from '../codec/compound'
import { decodeParts } from '../codec/tuple'
import { firstDecoded } from '../codec/union'
import { textOf, type Setting } from '../sources/setting'
import { typedText } from '../sources/typed'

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

export function decodeSetting(codec: AnyCodec, setting: Setting): Decoded<unknown> {
  const { shape } = codec
  if (shape?.kind === 'union') return firstDecoded(shape.members, (member) => decodeSetting(member, setting))
  if (setting.kind === 'list' && shape?.kind === 'tuple') return decodeParts(shape.parts, setting.items, decodeSetting)
  if (setting.kind === 'scalar') return decodeScalar(codec, setting)
  if (shape?.kind === 'json') return attempt(codec, textOf(setting))
  if (setting.kind === 'list' && shape?.kind === 'list') {
    return decodeItems(setting.items, (item) => decodeSetting(shape.item, item))
  }
  const wantsArray = shape?.kind === 'list' || shape?.kind === 'tuple'
  return expecting('', `${wantsArray ? 'an array' : 'a single value'}, not ${KINDS[setting.kind]}`)
}
