import { isLeft, right } from 'fp-ts/lib/Either.js'
import { clip } from '../../base/display'
import { checkedDataCodec, type DataCodec } from '../classic'
import { builtIn, expecting, needing, type Decoded, type ValueCodec } from '../codec'
import { isLost } from './numbers'

function readJson(text: string): Decoded<unknown> {
  let data: unknown
  try {
    // JSON.stringify cannot write -0, so reading it would give a value with no way back.
    data = JSON.parse(text, (_, value: unknown) => (value === 0 ? 0 : value))
  } catch {
    return expecting(text, 'valid JSON')
  }
  const outsideStrings = text.replace(/\\./g, '').replace(/"[^"]*"/g, '')
  const lost = outsideStrings.match(/-?\d[\d.e+-]*/gi)?.find(isLost)
  return lost === undefined ? right(data) : needing(text, `numbers that a 64-bit float can hold, unlike ${clip(lost)}`)
}

/** JSON text, checked by an io-ts `Codec` or `Type` of its data. */
export function json<O, A>(data: DataCodec<unknown, O, A>): ValueCodec<A> {
  const codec = checkedDataCodec('json', data)
  return builtIn<A>({
    decode: (text) => {
      const read = readJson(text)
      return isLeft(read) ? read : codec.decode(read.right)
    },
    encode: (value) => JSON.stringify(codec.encode(value)),
    metavar: 'JSON',
    shape: { kind: 'json' },
  })
}
