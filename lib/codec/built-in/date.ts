import { right } from 'fp-ts/lib/Either.js'
import { builtIn, expecting, type Decoded, type ValueCodec } from '../codec'

const ISO =
  /^((?:\d{4}|[+-]\d{6})-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?:Z|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)?)?$/i
const EXPECTED_DATE = 'an ISO 8601 date such as 2030-01-31 or 2030-01-31T09:30:00Z'

function decodeDate(text: string): Decoded<Date> {
  const match = ISO.exec(text)
  if (match === null) return expecting(text, EXPECTED_DATE)
  const [, day, time = '00:00', seconds = '00', fraction = '', sign, hours = '0', minutes = '0'] = match
  if (/[1-9]/.test(fraction.slice(3))) return expecting(text, 'a time in whole milliseconds')
  const stamp = `${day}T${time}:${seconds}.${fraction.slice(0, 3).padEnd(3, '0')}Z`
  const wall = new Date(stamp)
  const offset = (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * 60_000
  const value = new Date(wall.getTime() - offset)
  // `Date` rolls February 30 over into March, which printing it back reveals.
  const exists = !Number.isNaN(value.getTime()) && wall.toISOString() === stamp
  return exists ? right(value) : expecting(text, 'a date and time that exist')
}

/** An ISO 8601 date, or date and time. Without an offset it is UTC, whatever the machine's time zone. */
export const date: ValueCodec<Date> = builtIn({
  decode: decodeDate,
  encode: (value: Date): string => value.toISOString().replace('.000Z', 'Z').replace('T00:00:00Z', ''),
  metavar: 'DATE',
  expected: EXPECTED_DATE,
  shape: { kind: 'date' },
})
