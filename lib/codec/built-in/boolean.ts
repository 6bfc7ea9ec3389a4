import { right } from 'fp-ts/lib/Either.js'
import { builtIn, expectingOneOf, type Decoded, type ValueCodec } from '../codec'

/** `true`/`false`, `t`/`f`, `1`/`0`, `yes`/`no` or `on`/`off`, in any case. */
export const boolean: ValueCodec<boolean> = builtIn({
  decode: (text: string): Decoded<boolean> => {
    if (/^(?:true|t|1|yes|on)$/i.test(text)) return right(true)
    return /^(?:false|f|0|no|off)$/i.test(text) ? right(false) : expectingOneOf(text, ['true', 'false'])
  },
  encode: String,
  metavar: 'BOOL',
  expected: 'true or false',
  shape: { kind: 'boolean' },
})
