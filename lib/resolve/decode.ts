// Running a codec on a value from a config file, which may be a table or an array.
import { attempt, expecting, type AnyCodec, type Decoded } from '../codec/codec'
import { decodeItems } from '../codec/compound'
import { decodeParts } from '../codec/tuple'
import { firstDecoded } from '../codec/union'
import { textOf, type Setting } from '../sources/setting'

const KINDS = { null: 'null', list: 'an array', table: 'a table' }

export function decodeSetting(codec: AnyCodec, setting: Setting): Decoded<unknown> {
  const { shape } = codec
  if (shape?.kind === 'union') return firstDecoded(shape.members, (member) => decodeSetting(member, setting))
  if (setting.kind === 'list' && shape?.kind === 'tuple') return decodeParts(shape.parts, setting.items, decodeSetting)
  if (setting.kind === 'scalar' || shape?.kind === 'json') return attempt(codec, textOf(setting))
  if (setting.kind === 'list' && shape?.kind === 'list') {
    return decodeItems(setting.items, (item) => decodeSetting(shape.item, item))
  }
  const wantsArray = shape?.kind === 'list' || shape?.kind === 'tuple'
  return expecting('', `${wantsArray ? 'an array' : 'a single value'}, not ${KINDS[setting.kind]}`)
}
