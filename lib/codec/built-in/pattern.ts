import { right } from 'fp-ts/lib/Either.js'
import { unchanged } from '../../base/data'
import { checkType, TEXT, type TypeCheck } from '../../base/type-checks'
import { builtIn, expecting, type Decoded, type ValueCodec } from '../codec'

const REGEX: TypeCheck = [
  (value) => Object.prototype.toString.call(value) === '[object RegExp]',
  'a regular expression',
]

/**
 * Text that `regex` matches whole. `expected` says what that is, for errors.
 *
 * @example
 * const tag = F.pattern(/v\d+/, 'a tag such as v2')
 */
export function pattern(regex: RegExp, expected: string): ValueCodec<string> {
  checkType('the first input of pattern', regex, REGEX)
  checkType('the second input of pattern', expected, TEXT)
  // With g or y, an expression remembers where it last matched.
  const flags = regex.flags.replace(/[gy]/g, '')
  // With m, ^ and $ would match at each line.
  const whole = new RegExp(`(?<![\\s\\S])(?:${regex.source})(?![\\s\\S])`, `${flags}y`)
  const decode = (text: string): Decoded<string> => {
    whole.lastIndex = 0
    return whole.test(text) ? right(text) : expecting(text, expected)
  }
  const shape = { kind: 'pattern', regex: new RegExp(regex.source, flags) } as const
  return builtIn({ decode, encode: unchanged, expected, shape })
}
