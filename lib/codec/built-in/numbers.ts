import { right } from 'fp-ts/lib/Either.js'
import { builtIn, expecting, type Decoded, type ValueCodec } from '../codec'

// Underscores are checked apart, because a repeated group would overflow the regex stack on a huge word.
const isInteger = (text: string): boolean =>
  /^[+-]?(?:\d[\d_]*|0x[\da-f][\da-f_]*|0o[0-7][0-7_]*|0b[01][01_]*)$/i.test(text) && !/__|_$/.test(text)
const isDecimal = (text: string): boolean =>
  /^[+-]?(?:[\d_]+(?:\.[\d_]*)?|\.[\d_]+)(?:e[+-]?\d+)?$/i.test(text) && !/(?<!\d)_|_(?!\d)/.test(text)

const SAFE = 9_007_199_254_740_991

export const isNumeric = (text: string): boolean => isDecimal(text) || isInteger(text)

function readInteger(text: string): bigint | undefined {
  if (!isInteger(text)) return undefined
  const size = BigInt(text.replace(/[+_-]/g, ''))
  return text.startsWith('-') ? -size : size
}

/** It is past the safe integers in any base. `BigInt` would take more than linear time to find that out. */
const isHugeInteger = (text: string): boolean =>
  text.length > 64 && isInteger(text) && text.replaceAll('_', '').replace(/^[+-]?(?:0[xob])?0*/i, '').length > 64

// @__NO_SIDE_EFFECTS__
function integer(min: number, max: number, metavar: string, expected: string, noun: string): ValueCodec<number> {
  const range = `${noun} from ${min} to ${max}`
  const decode = (text: string): Decoded<number> => {
    if (isHugeInteger(text)) return expecting(text, range)
    const value = /^\d{1,15}$/.test(text) ? Number(text) : readInteger(text)
    if (value === undefined) return expecting(text, expected)
    return value >= min && value <= max ? right(Number(value)) : expecting(text, range)
  }
  return builtIn({ decode, encode: String, metavar, expected, shape: { kind: 'int', min, max } })
}

/** A safe integer, never rounded. `010` is ten; `0x1f`, `0o17`, `0b11` and `1_000` work. */
export const int: ValueCodec<number> = integer(-SAFE, SAFE, 'N', 'an integer', 'an integer')

/** A TCP or UDP port, 0 to 65535. */
export const port: ValueCodec<number> = integer(0, 65535, 'PORT', 'a port from 0 to 65535', 'a port')

export const count: ValueCodec<number> = integer(0, SAFE, 'N', 'a count', 'a count')

/** An integer of any size, written as for `int`. */
export const bigint: ValueCodec<bigint> = builtIn({
  decode: (text: string): Decoded<bigint> => {
    const value = readInteger(text)
    return value === undefined ? expecting(text, 'an integer') : right(value)
  },
  encode: String,
  metavar: 'N',
  expected: 'an integer',
  shape: { kind: 'bigint' },
})

/** Whether a double loses a decimal: it overflows, vanishes, or becomes another whole number. */
export function isLost(decimal: string): boolean {
  const value = Number(decimal)
  if (!Number.isFinite(value)) return true
  if (value === 0) return /^[^e]*[1-9]/i.test(decimal)
  if (Number.isSafeInteger(value) || !/^[+-]?\d+$/.test(decimal)) return false
  return BigInt(decimal) !== BigInt(value) && String(value) !== decimal
}

/** A finite decimal number, such as `-1.5` or `2e3`. */
export const number: ValueCodec<number> = builtIn({
  decode: (text: string): Decoded<number> => {
    if (!isDecimal(text)) return expecting(text, 'a number')
    const decimal = text.replaceAll('_', '')
    return isLost(decimal) ? expecting(text, 'a number that a 64-bit float can hold') : right(Number(decimal))
  },
  encode: (value: number): string => (Object.is(value, -0) ? '-0' : String(value)),
  metavar: 'NUMBER',
  expected: 'a number',
  shape: { kind: 'number' },
})
