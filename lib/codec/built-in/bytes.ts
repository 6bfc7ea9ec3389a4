import { right } from 'fp-ts/lib/Either.js'
import { builtIn, expecting, needing, type Decoded, type ValueCodec } from '../codec'
import { times, type Units } from '../units'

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

const EXPECTED_SIZE = 'a size such as 10MB or 4KiB'

function decodeBytes(text: string): Decoded<number> {
  const [, amount, name = ''] = /^(\d+(?:\.\d*)?|\.\d+) ?([a-z]*)$/i.exec(text) ?? []
  if (amount === undefined) return expecting(text, EXPECTED_SIZE)
  if (/^[kmgtp]$/i.test(name)) {
    const letter = name.toUpperCase()
    return needing(text, `${letter}B (powers of 1000) or ${letter}iB (powers of 1024) as the unit`)
  }
  const unit = SIZES.find(([known]) => known.toLowerCase() === (name.toLowerCase() || 'b'))
  if (unit === undefined) return expecting(text, EXPECTED_SIZE)
  const total = times(amount, unit[1])
  if (total === undefined) return expecting(text, 'a whole number of bytes')
  return total > Number.MAX_SAFE_INTEGER ? expecting(text, 'a size under 8PiB') : right(Number(total))
}

function encodeBytes(value: number): string {
  const [name, size] = SIZES.find(([, size]) => value >= size && value % size === 0) ?? ['B', 1]
  return `${value / size}${name}`
}

/** A size, such as `512`, `10MB` (powers of 1000) or `4KiB` (powers of 1024), in whole bytes. */
export const bytes: ValueCodec<number> = builtIn({
  decode: decodeBytes,
  encode: encodeBytes,
  metavar: 'SIZE',
  expected: EXPECTED_SIZE,
  shape: { kind: 'bytes' },
})
