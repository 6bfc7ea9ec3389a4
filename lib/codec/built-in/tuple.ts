// The codecs behind `tuple` and `rest`. In argv each part has a word of its own; these read them from one text or one
// array.
import { attempt, builtIn, erase, needing, type AnyCodec, type Decoded } from '../codec'
import { narrowed } from '../derived'
import { hasFields } from '../shapes'
import { decodeItems, list, type WordOrSetting } from './list'

export function decodeParts<T extends WordOrSetting>(
  parts: ReadonlyArray<AnyCodec>,
  items: ReadonlyArray<T>,
  decode: (part: AnyCodec, item: T) => Decoded<unknown>,
  whole?: string,
): Decoded<unknown> {
  if (items.length !== parts.length) return needing('', `${parts.length} values, not ${items.length}`)
  return decodeItems(items, (place) => parts[place] as AnyCodec, decode, whole)
}

export const tupleCodec = (parts: ReadonlyArray<AnyCodec>): AnyCodec =>
  builtIn({
    decode: (text) => decodeParts(parts, text.split(','), attempt, text),
    encode: (values) => parts.map((part, at) => part.encode((values as ReadonlyArray<unknown>)[at])).join(','),
    metavar: parts.map((part) => part.metavar ?? part.choices?.join('|') ?? 'VALUE').join(' '),
    shape: { kind: 'tuple', parts },
  })

export const restCodec = (item: AnyCodec): AnyCodec =>
  erase(
    narrowed(list(item, hasFields(item) ? ';' : ','), (values) => values.length > 0, 'one or more values', {
      kind: 'derived',
    }),
  )
