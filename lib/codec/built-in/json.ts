import { isLeft, right } from 'fp-ts/lib/Either.js'
import { unchanged } from '../../base/data'
import { clip } from '../../base/display'
import { isStandardSchema, validated, type StandardSchema } from '../adapters'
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

function jsonCodec<A>(
  decode: (data: unknown, text: string) => Decoded<A>,
  encode: (value: A) => unknown,
): ValueCodec<A> {
  return builtIn<A>({
    decode: (text) => {
      const read = readJson(text)
      return isLeft(read) ? read : decode(read.right, text)
    },
    encode: (value) => JSON.stringify(encode(value)),
    metavar: 'JSON',
    shape: { kind: 'json' },
  })
}

/**
 * JSON text, or the tables and arrays of a config file. A Standard Schema, such as one of zod, or an io-ts `Codec` or
 * `Type` checks the data. The value of a Standard Schema is encoded as it is.
 */
export function json<O, A>(data: DataCodec<unknown, O, A> | StandardSchema<A>): ValueCodec<A> {
  if (isStandardSchema(data)) return jsonCodec((read, text) => validated<A>(data, read, text), unchanged)
  const { decode, encode } = checkedDataCodec('json', data)
  return jsonCodec(decode, encode)
}
