import { isLeft, right } from 'fp-ts/lib/Either.js'
import { checkType, SEPARATOR } from '../../base/type-checks'
import { builtIn, checkedCodec, decodePart, erase, expecting, type ValueCodec } from '../codec'

/** `key=value`, split at the first `=` or other separator. */
export function pair<K, V>(key: ValueCodec<K>, value: ValueCodec<V>, separator = '='): ValueCodec<readonly [K, V]> {
  for (const codec of [key, value]) checkedCodec('pair', codec)
  checkType('the third input of pair', separator, SEPARATOR)
  const metavar = `KEY${separator}${value.metavar ?? 'VALUE'}`
  return builtIn<readonly [K, V]>({
    decode: (text) => {
      const at = text.indexOf(separator)
      if (at < 0) return expecting(text, metavar)
      const first = decodePart('the key', erase(key), text.slice(0, at), text)
      if (isLeft(first)) return first
      const second = decodePart('the value', erase(value), text.slice(at + separator.length), text)
      return isLeft(second) ? second : right([first.right as K, second.right as V])
    },
    encode: ([first, second]) => key.encode(first) + separator + value.encode(second),
    metavar,
    expected: metavar,
    shape: { kind: 'pair', key: erase(key), value: erase(value), separator },
  })
}
