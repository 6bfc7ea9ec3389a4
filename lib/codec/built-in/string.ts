import { right } from 'fp-ts/lib/Either.js'
import { unchanged } from '../../base/data'
import { builtIn, expecting, type Decoded, type ValueCodec } from '../codec'

/** Any text, unchanged. */
export const string: ValueCodec<string> = builtIn({
  decode: right,
  encode: unchanged,
  shape: { kind: 'string' },
})

const NOT_EMPTY = 'text that is not empty'

/** Any text but the empty word, which is what a shell passes for `"$UNSET"`. */
export const nonEmpty: ValueCodec<string> = builtIn({
  decode: (text: string): Decoded<string> => (text === '' ? expecting(text, NOT_EMPTY) : right(text)),
  encode: unchanged,
  expected: NOT_EMPTY,
  shape: { kind: 'string', nonEmpty: true },
})
