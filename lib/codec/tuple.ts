// The codec behind `tuple`. In argv each part has a word of its own; this reads them from one text or one array.
import { attempt, builtIn, expecting, type AnyCodec, type Decoded } from './codec'
import { decodeItems } from './compound'

export function decodeParts<T>(
  parts: ReadonlyArray<AnyCodec>,
  items: ReadonlyArray<T>,
  decode: (part: AnyCodec, item: T) => Decoded<unknown>,
): Decoded<unknown> {
  if (items.length !== parts.length) return expecting('', `${parts.length} values, not ${items.length}`)
  return decodeItems([...parts.entries()], ([at, part]) => decode(part, items[at] as T))
}

export const tupleCodec = (parts: ReadonlyArray<AnyCodec>): AnyCodec =>
  builtIn({
    decode: (text) => decodeParts(parts, text.split(','), attempt),
    encode: (values) => parts.map((part, at) => part.encode((values as ReadonlyArray<unknown>)[at])).join(','),
    metavar: parts.map((part) => part.metavar ?? part.choices?.join('|') ?? 'VALUE').join(' '),
    shape: { kind: 'tuple', parts },
  })
