import { right } from 'fp-ts/lib/Either.js'
import { builtIn, expecting, needing, type Decoded, type ValueCodec } from '../codec'
import { times, type Units } from '../units'

const TIME: Units = [
  ['d', 86_400_000],
  ['h', 3_600_000],
  ['m', 60_000],
  ['s', 1000],
  ['ms', 1],
]

const EXPECTED_DURATION = 'a duration such as 1h30m or 250ms'

function decodeDuration(text: string): Decoded<number> {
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
    if (unit === undefined) return expecting(text, `${EXPECTED_DURATION} (units: d, h, m, s, ms)`)
    const part = times(amount, unit[1])
    if (part === undefined) return expecting(text, 'a whole number of milliseconds')
    total += part
  } while (term.lastIndex < unsigned.length)
  if (total > Number.MAX_SAFE_INTEGER) return expecting(text, 'a duration under 2^53 milliseconds')
  return right(Number(text.startsWith('-') ? -total : total))
}

function encodeDuration(value: number): string {
  if (!Number.isSafeInteger(value)) return `${value}ms`
  let rest = Math.abs(value)
  let text = ''
  for (const [name, size] of TIME) {
    if (rest >= size) text += `${(rest - (rest % size)) / size}${name}`
    rest %= size
  }
  return (value < 0 ? '-' : '') + (text || '0s')
}

/** A length of time, such as `1h30m`, `250ms` or `2d`, in whole milliseconds. */
export const duration: ValueCodec<number> = builtIn({
  decode: decodeDuration,
  encode: encodeDuration,
  metavar: 'DURATION',
  expected: EXPECTED_DURATION,
  shape: { kind: 'duration' },
})
