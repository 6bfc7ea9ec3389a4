// Go's time.Duration: nanoseconds in 64 bits.
import { right } from 'fp-ts/lib/Either.js'
import type { Decoded } from '../codec/codec'
import { parseError } from './numbers'

const LIMIT = 2n ** 63n
const SECOND = 1_000_000_000n
const UNITS = new Map([
  ['ns', 1n],
  ['us', 1000n],
  ['\u00b5s', 1000n],
  ['\u03bcs', 1000n],
  ['ms', 1_000_000n],
  ['s', SECOND],
  ['m', 60n * SECOND],
  ['h', 3600n * SECOND],
])

/** Go keeps as many digits of a fraction as fit 63 bits, and scales them in floating point. The result must match. */
function fractionOf(digits: string, unit: bigint): bigint {
  let kept = 0n
  let scale = 1
  for (const digit of digits) {
    const next = kept * 10n + BigInt(digit)
    if (next > LIMIT) break
    kept = next
    scale *= 10
  }
  return BigInt(Math.trunc(Number(kept) * (Number(unit) / scale)))
}

export function readDuration(text: string): Decoded<bigint> {
  const unsigned = text.replace(/^[+-]/, '')
  if (unsigned === '0') return right(0n)
  const term = /(\d*)(?:\.(\d*))?([^\d.]*)/y
  let total = 0n
  do {
    const [, whole = '', fraction = '', name = ''] = term.exec(unsigned) ?? []
    const unit = UNITS.get(name)
    if (whole + fraction === '' || unit === undefined) return parseError(text)
    total += BigInt(whole) * unit + fractionOf(fraction, unit)
  } while (term.lastIndex < unsigned.length)
  const value = text.startsWith('-') ? -total : total
  return value >= -LIMIT && value < LIMIT ? right(value) : parseError(text)
}

function decimal(amount: bigint, places: number): string {
  const digits = String(amount).padStart(places + 1, '0')
  return `${digits.slice(0, -places)}.${digits.slice(-places)}`.replace(/\.?0*$/, '')
}

export function printDuration(value: bigint): string {
  if (value < 0n) return `-${printDuration(-value)}`
  if (value < 1000n) return value === 0n ? '0s' : `${value}ns`
  if (value < SECOND) return value < 1_000_000n ? `${decimal(value, 3)}\u00b5s` : `${decimal(value, 6)}ms`
  const minutes = value / (60n * SECOND)
  const seconds = `${decimal(value % (60n * SECOND), 9)}s`
  return minutes === 0n ? seconds : `${minutes < 60n ? '' : `${minutes / 60n}h`}${minutes % 60n}m${seconds}`
}
