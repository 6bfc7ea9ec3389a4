// Integers and floats as Go's strconv reads and prints them.
import { right } from 'fp-ts/lib/Either.js'
import { refusing, type Decoded } from '../codec/codec'

export const parseError = (text: string): Decoded<never> => refusing(text, 'parse error')
const outOfRange = (text: string): Decoded<never> => refusing(text, 'value out of range')

/** An underscore must stand between digits, or between a base prefix and a digit. */
const strayUnderscore = (unsigned: string): boolean =>
  (/^0x/i.test(unsigned) ? /(?<![\da-fx])_|_(?![\da-f])/i : /(?<!\d|^0[ob])_|_(?!\d)/i).test(unsigned)

const BASES: Readonly<Record<string, number>> = { '0x': 16, '0o': 8, '0b': 2 }

/** Digits are read from the left, so overflow comes before a later bad digit, and underscores are checked last. */
export function readInteger(text: string, min: bigint, max: bigint): Decoded<bigint> {
  const unsigned = min < 0n ? text.replace(/^[+-]/, '') : text
  if (unsigned === '') return parseError(text)
  const prefixed = unsigned.length > 2 ? BASES[unsigned.slice(0, 2).toLowerCase()] : undefined
  const base = prefixed ?? (unsigned.startsWith('0') ? 8 : 10)
  let size = 0n
  for (const char of unsigned.slice(prefixed === undefined ? 0 : 2)) {
    if (char === '_') continue
    const digit = parseInt(char, base)
    if (Number.isNaN(digit)) return parseError(text)
    size = size * BigInt(base) + BigInt(digit)
    if (size >= 2n ** 64n) return outOfRange(text)
  }
  if (strayUnderscore(unsigned)) return parseError(text)
  const value = text.startsWith('-') ? -size : size
  return value >= min && value <= max ? right(value) : outOfRange(text)
}

/** `mantissa` times two to the `exponent`, rounded half to even. */
function scaled(mantissa: bigint, exponent: number): number {
  const bits = mantissa.toString(2).length
  if (mantissa === 0n || exponent + bits < -1074) return 0
  const dropped = Math.max(0, bits - 53, -1074 - exponent)
  const kept = mantissa >> BigInt(dropped)
  const twiceRest = (mantissa - (kept << BigInt(dropped))) * 2n
  const unit = 1n << BigInt(dropped)
  const up = twiceRest > unit || (twiceRest === unit && kept % 2n === 1n)
  return Number(up ? kept + 1n : kept) * 2 ** (exponent + dropped)
}

function readMagnitude(digits: string): number | undefined {
  if (/^(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(digits)) return Number(digits)
  const [, whole = '', fraction = '', exponent] = /^0x([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)$/i.exec(digits) ?? []
  return whole + fraction === ''
    ? undefined
    : scaled(BigInt(`0x${whole}${fraction}`), Number(exponent) - 4 * fraction.length)
}

export function readFloat(text: string): Decoded<number> {
  if (/^nan$/i.test(text)) return right(NaN)
  const sign = text.startsWith('-') ? -1 : 1
  const unsigned = text.replace(/^[+-]/, '')
  if (/^inf(?:inity)?$/i.test(unsigned)) return right(sign * Infinity)
  const magnitude =
    /^0_+x/i.test(unsigned) || strayUnderscore(unsigned) ? undefined : readMagnitude(unsigned.replaceAll('_', ''))
  if (magnitude === undefined) return parseError(text)
  return magnitude === Infinity ? outOfRange(text) : right(sign * magnitude)
}

/** Format `'g'` with the fewest digits: an exponent from 1e6 up and below 1e-4. */
export function printFloat(value: number): string {
  if (Number.isNaN(value)) return 'NaN'
  if (!Number.isFinite(value)) return value > 0 ? '+Inf' : '-Inf'
  if (Object.is(value, -0)) return '-0'
  const exponential = value.toExponential()
  const exponent = Number(exponential.split('e')[1])
  return exponent < -4 || exponent >= 6 ? exponential.replace(/(?<=e[+-])(?=\d$)/, '0') : String(value)
}
