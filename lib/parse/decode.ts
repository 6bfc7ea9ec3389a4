// Running a user's codec, which may throw, on a word or on a table or array from a config file.
import { refusing, type AnyCodec, type Decoded } from '../codec/codec'
import { decodeItems } from '../codec/compound'
import { inWords, word } from '../codec/display'
import { messageOf } from '../codec/reason'
import type { Leaf } from '../schema/tree'
import { textOf, type Setting } from './setting'

export function attempt(codec: AnyCodec, text: string): Decoded<unknown> {
  try {
    return codec.decode(text)
  } catch (thrown) {
    return refusing(text, messageOf(thrown))
  }
}

export function decodeSetting(codec: AnyCodec, setting: Setting): Decoded<unknown> {
  const { shape } = codec
  if (setting.kind === 'scalar' || shape?.kind === 'json') return attempt(codec, textOf(setting))
  if (setting.kind === 'list' && shape?.kind === 'list') {
    return decodeItems(setting.items, (item) => decodeSetting(shape.item, item))
  }
  const given = { null: 'null', list: 'an array', table: 'a table' }[setting.kind]
  return refusing('', `expected ${shape?.kind === 'list' ? 'an array' : 'a single value'}, not ${given}`)
}

/** What a leaf accepts, as far as its codec says so without seeing a value. */
export const expectation = ({ codec, secret }: Leaf): string | undefined =>
  codec.expected ?? (codec.choices === undefined || secret ? undefined : inWords(codec.choices.map(word), 'or'))
