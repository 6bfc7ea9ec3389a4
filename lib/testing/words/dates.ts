// Dates, as milliseconds since 1970. The year, the day and the time of an edge are each awkward by themselves.
import { numberIn, pickFrom, weighted, type Choose } from '../random/decisions'
import { lazyMap } from '../random/lazy'
import { amongNumbers, nearerToZero, type Quantity } from './integers'

const DAY = 86_400_000
const LAST_DATE = 8_640_000_000_000_000n

/** Unlike `Date.UTC`, it leaves the years 0 to 99 as they are. */
const startOf = (year: number, month: number, day: number): number => new Date(0).setUTCFullYear(year, month - 1, day)

function ordinaryDate(choose: Choose): bigint {
  const day = startOf(numberIn(choose, 1995, 2035), 1, numberIn(choose, 1, 365))
  return BigInt(day + pickFrom(choose, [0, 1000 * choose(DAY / 1000)]))
}

function awkwardDate(choose: Choose): bigint {
  // prettier-ignore
  const year = weighted(choose, [
    [22, 1969], [8, 1900], [6, 99], [10, 2000], [26, numberIn(choose, 2019, 2030)], [10, 2039], [6, 2100], [5, 9999], [7, 10_000],
  ])
  const month = numberIn(choose, 1, 12)
  // prettier-ignore
  const day = weighted(choose, [
    [27, startOf(year - (year % 4), 2, 29)], [23, startOf(year, 12, 31)], [17, startOf(year, 1, 1)],
    [10, startOf(year, 1, 31)], [11, startOf(year, month + 1, 0)], [12, startOf(year, month, numberIn(choose, 1, 28))],
  ])
  return BigInt(day + pickFrom(choose, [0, 0, DAY - 1, DAY / 2, choose(DAY)]))
}

/** A whole day stays one, since it is shorter to write. */
function* simplerDates(value: bigint): Generator<bigint> {
  const day = BigInt(DAY)
  const time = ((value % day) + day) % day
  if (time !== 0n) yield value - time
  yield* lazyMap(nearerToZero((value - time) / day), (days) => days * day + time)
  yield* lazyMap(nearerToZero(time), (earlier) => value - time + earlier)
}

export const DATES: Quantity = {
  kind: 'date',
  isAmount: false,
  limits: { min: -LAST_DATE, max: LAST_DATE },
  ordinary: ordinaryDate,
  edges: [
    [90, awkwardDate],
    [13, amongNumbers(0)],
    [3, amongNumbers(-1, 2 ** 31 * 1000)],
  ],
  simpler: simplerDates,
}
