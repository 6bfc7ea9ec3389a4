// Reading and writing amounts with a unit, in exact arithmetic.
import { right } from 'fp-ts/lib/Either.js'
import { expecting, needing, type Decoded } from './codec'

type Units = ReadonlyArray<readonly [name: string, size: number]>

/** `amount` times `size` in exact arithmetic, unless that leaves a fraction. */
function times(amount: string, size: number): bigint | undefined {
  const [before = '', after = ''] = amount.split('.')
  // `BigInt` takes more than linear time. Past 64 digits, the amount is too large, or too fine, for any unit.
  const whole = before.replace(/^0+/, '').slice(0, 64)
  const fraction = after.replace(/(?<!0)0+$/, '')
  if (fraction.length > 64) return undefined
  const scaled = BigInt(whole + fraction) * BigInt(size)
  const scale = 10n ** BigInt(fraction.length)
  return scaled % scale === 0n ? scaled / scale : undefined
}

const TIME: Units = [
  ['d', 86_400_000],
  ['h', 3_600_000],
  ['m', 60_000],
  ['s', 1000],
  ['ms', 1],
]
export const DURATION = 'a duration such as 1h30m or 250ms'

export function decodeDuration(text: string): Decoded<number> {
  const unsigned = text.replace(/^[+-]/, '')
  if (unsigned === '0') return right(0)
  if (/^\d{1,20}(\.\d{1,20})?$/.test(unsigned)) {
    return needing(text, `a unit (d, h, m, s or ms), as in ${text}s or ${text}ms`)
  }
  const term = /(\d+(?:\.\d*)?|\.\d+)([a-z]+)/y
  let total = 0n
  do {
    const [, amount = '', name] = term.exec(unsigned) ?? []
    const unit = TIME.find(([known]) => known === name)
    if (unit === undefined) return expecting(text, `${DURATION} (units: d, h, m, s, ms)`)
    const part = times(amount, unit[1])
    if (part === undefined) return expecting(text, 'a whole number of milliseconds')
    total += part
  } while (term.lastIndex < unsigned.length)
  if (total > Number.MAX_SAFE_INTEGER) return expecting(text, 'a duration under 2^53 milliseconds')
  return right(Number(text.startsWith('-') ? -total : total))
}

export function encodeDuration(value: number): string {
  if (!Number.isSafeInteger(value)) return `${value}ms`
  let rest = Math.abs(value)
  let text = ''
  for (const [name, size] of TIME) {
    if (rest >= size) text += `${(rest - (rest % size)) / size}${name}`
    rest %= size
  }
  return (value < 0 ? '-' : '') + (text || '0s')
}

const SIZES: Units = [
  ['PiB', 1_125_899_906_842_624],
  ['PB', 1e15],
  ['TiB', 1_099_511_627_776],
  ['TB', 1e12],
  ['GiB', 1_073_741_824],
  ['GB', 1e9],
  ['MiB', 1_048_576],
  ['MB', 1e6],
  ['KiB', 1024],
  ['kB', 1e3],
  ['B', 1],
]
export const SIZE = 'a size such as 10MB or 4KiB'

export function decodeBytes(text: string): Decoded<number> {
  const [, amount, name = ''] = /^(\d+(?:\.\d*)?|\.\d+) ?([a-z]*)$/i.exec(text) ?? []
  if (amount === undefined) return expecting(text, SIZE)
  if (/^[kmgtp]$/i.test(name)) {
    const letter = name.toUpperCase()
    return needing(text, `${letter}B (powers of 1000) or ${letter}iB (powers of 1024) as the unit`)
  }
  const unit = SIZES.find(([known]) => known.toLowerCase() === (name.toLowerCase() || 'b'))
  if (unit === undefined) return expecting(text, SIZE)
  const total = times(amount, unit[1])
  if (total === undefined) return expecting(text, 'a whole number of bytes')
  return total > Number.MAX_SAFE_INTEGER ? expecting(text, 'a size under 8PiB') : right(Number(total))
}

export function encodeBytes(value: number): string {
  const [name, size] = SIZES.find(([, size]) => value >= size && value % size === 0) ?? ['B', 1]
  return `${value / size}${name}`
}
