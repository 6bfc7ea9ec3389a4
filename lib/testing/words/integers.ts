// Whole numbers, and all that is counted in them: durations, sizes and dates.
import { quietly } from '../../base/error'
import { numberIn, pickFrom, weighted, type Choose, type Weighted } from '../random/decisions'
import { ordinaryOrEdge, withExtremes, type Draw } from '../random/draw'
import { distinct } from '../random/lazy'
import { wordsOfValues, type Accepts, type Words } from './draw-words'
import type { Notation } from './word'

/** Both ends are included. */
export interface Range {
  readonly min: bigint
  readonly max: bigint
}

type Value = (choose: Choose) => bigint

/** One kind of quantity. Its values may be out of a codec's range. */
export interface Quantity {
  readonly kind: string
  /** The range of a codec that sets none. */
  readonly limits: Range
  readonly ordinary: Value
  /** Whether it is an amount, so that its zero and its top mean "none" and "as much as can be". A date is not. */
  readonly isAmount: boolean
  readonly edges: Weighted<Value>
  readonly simpler: (value: bigint) => Iterable<bigint>
}

/** Any of these numbers. */
export const amongNumbers =
  (...values: ReadonlyArray<number | bigint>): Value =>
  (choose) =>
    BigInt(pickFrom(choose, values))

const sizeOf = (value: bigint): bigint => (value < 0n ? -value : value)

/** A number of `bits` binary digits at most. */
function randomBits(choose: Choose, bits: number): bigint {
  let value = 0n
  for (let made = 0; made < bits; made += 16) value = (value << 16n) + BigInt(choose(2 ** 16))
  return BigInt.asUintN(bits, value)
}

const evenlyIn = (choose: Choose, { min, max }: Range): bigint =>
  min + (randomBits(choose, (max - min).toString(2).length + 8) % (max - min + 1n))

function* distancesBelow(distance: bigint): Generator<bigint> {
  for (let small = 0n; small < distance / 2n; small = small < 3n ? small + 1n : small * 4n) yield small
  for (let step = distance / 2n; step > 0n; step /= 2n) yield distance - step
  // A refinement may keep only every second, fifth or tenth number.
  for (const step of [10n, 5n, 4n, 3n, 2n, 1n]) if (step <= distance) yield distance - step
}

/** Numbers that are nearer to zero, so spaced that a threshold is found in few steps. */
export function* nearerToZero(value: bigint): Generator<bigint> {
  for (const distance of distinct(distancesBelow(sizeOf(value)))) yield value < 0n ? -distance : distance
  if (value < 0n) yield -value
}

const MILLION = 1_000_000n

const LARGE_EDGES = [31n, 32n, 53n, 63n, 64n].flatMap((bits) => [2n ** bits - 1n, 2n ** bits, 2n ** bits + 1n])

/**
 * As `nearerToZero`, but above a million only known edges. A handler that fails at once on a huge number may run out of
 * time or memory on a smaller one.
 */
export function* smallerNumbers(value: bigint, edges: ReadonlyArray<bigint> = LARGE_EDGES): Generator<bigint> {
  const sign = value < 0n ? -1n : 1n
  yield* nearerToZero(sizeOf(value) > MILLION ? sign * MILLION : value)
  for (const edge of [MILLION, ...edges]) if (edge < sizeOf(value)) yield sign * edge
}

const SAFE = BigInt(Number.MAX_SAFE_INTEGER)

const LIMITS_OF_32_BITS: Weighted<Value> = [
  [5, amongNumbers(2 ** 31 - 1)],
  [5, amongNumbers(2 ** 31)],
  [4, amongNumbers(2 ** 32, 2 ** 32, 2 ** 32 - 1)],
  [3, amongNumbers(-(2 ** 31), -(2 ** 31) - 1)],
]

export const INTEGER: Quantity = {
  kind: 'integer',
  isAmount: true,
  limits: { min: -SAFE, max: SAFE },
  ordinary: (choose) => BigInt(numberIn(choose, 2, pickFrom(choose, [10, 20, 100, 1000, 100_000]))),
  edges: [
    [11, amongNumbers(0)],
    [8, amongNumbers(1)],
    [10, amongNumbers(-1)],
    [3, (choose) => BigInt(-numberIn(choose, 2, 1000))],
    [7, amongNumbers(2, 10, 100, 255, 256, 1000, 1023, 1024, 65_535, 65_536)],
    ...LIMITS_OF_32_BITS,
  ],
  simpler: smallerNumbers,
}

export const PORT: Quantity = {
  ...INTEGER,
  ordinary: (choose) => BigInt(pickFrom(choose, [3000, 8080, numberIn(choose, 1024, 65_535)])),
  edges: [
    [7, amongNumbers(80)],
    [7, amongNumbers(443)],
    [7, amongNumbers(1023, 1024)],
    [2, amongNumbers(22, 32_767, 32_768)],
  ],
}

export const BIGINT: Quantity = {
  ...INTEGER,
  kind: 'bigint',
  limits: { min: -(10n ** 30n), max: 10n ** 30n },
  edges: [
    ...INTEGER.edges,
    [6, amongNumbers(2n ** 53n + 1n)],
    [6, amongNumbers(2n ** 63n - 1n, 2n ** 63n, 2n ** 64n, -(2n ** 63n))],
  ],
}

const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000]

export const DURATIONS: Quantity = {
  ...INTEGER,
  kind: 'duration',
  ordinary: (choose) => BigInt(numberIn(choose, 1, 90) * pickFrom(choose, [100, SECOND, SECOND, MINUTE, HOUR])),
  edges: [
    [11, amongNumbers(0)],
    [10, amongNumbers(1, 1, 500, 999)],
    [7, amongNumbers(-1, -SECOND)],
    [14, amongNumbers(SECOND, MINUTE, HOUR, DAY)],
    [7, amongNumbers(1001, 1500, MINUTE - 1, HOUR - 1, DAY + HOUR + MINUTE + SECOND + 1)],
    [8, amongNumbers(2 ** 31 - 1, 2 ** 31, 2 ** 32, 366 * DAY)],
  ],
  simpler: (value) => smallerNumbers(value, [BigInt(HOUR), BigInt(DAY), ...LARGE_EDGES]),
}

export const BYTES: Quantity = {
  ...INTEGER,
  kind: 'bytes',
  limits: { min: 0n, max: SAFE },
  ordinary: (choose) => BigInt(numberIn(choose, 1, 512) * pickFrom(choose, [1, 1000, 1024, 1e6, 2 ** 20])),
  edges: [
    [6, amongNumbers(0)],
    [6, amongNumbers(1)],
    [7, amongNumbers(1024)],
    [8, amongNumbers(999, 1000, 1023, 1025)],
    [7, amongNumbers(2 ** 20 - 1, 2 ** 20, 2 ** 30, 2 ** 40)],
    ...LIMITS_OF_32_BITS,
  ],
}

const isIn = ({ min, max }: Range, value: bigint): boolean => min <= value && value <= max

/** The last value that passes, on the way from one that does to one that does not. */
export function lastPassing(passes: (value: bigint) => boolean, good: bigint, bad: bigint): bigint {
  if (sizeOf(bad - good) <= 1n) return good
  const middle = (good + bad) / 2n
  return passes(middle) ? lastPassing(passes, middle, bad) : lastPassing(passes, good, middle)
}

/** Where ranges usually lie: every small number, and round ones of every size. */
function landmarks(): Array<bigint> {
  const small = Array.from({ length: 1100 }, (_, at) => BigInt(at))
  const powers = Array.from({ length: 64 }, (_, at) => BigInt(at))
  const round = powers.flatMap((at) => [2n ** at, 10n ** at, 2n * 10n ** at, 5n * 10n ** at])
  return [...small, ...round].flatMap((value) => [value, -value])
}

/** A refinement does not show its range, so its ends are searched for. */
function acceptedRange(range: Range, passes: (value: bigint) => boolean, known: ReadonlyArray<bigint>): Range {
  if (passes(range.min) && passes(range.max)) return range
  const probes = [range.min, range.max, ...known, ...landmarks()].filter((value) => isIn(range, value))
  probes.sort((a, b) => Number(a - b))
  const [first, last] = [probes.findIndex(passes), probes.findLastIndex(passes)]
  const endAt = (at: number, outward: number): bigint => {
    const good = probes[at] as bigint
    return lastPassing(passes, good, probes[at + outward] ?? good)
  }
  return first < 0 ? range : { min: endAt(first, -1), max: endAt(last, 1) }
}

/** An end that the program chose is likelier to hide a bug than one that every number has. */
function endEdges(end: bigint, inward: bigint, isChosen: boolean): Weighted<Value> {
  if (!isChosen) return [[3, amongNumbers(end)]]
  return [
    [14, amongNumbers(end)],
    [9, amongNumbers(end + inward)],
  ]
}

/** What is known of one codec of a quantity. */
export interface IntegerCodec {
  readonly range: Range
  readonly write: (value: bigint) => string
  readonly accepts: Accepts
  /** Values that the program treats specially, such as its default. */
  readonly known: ReadonlyArray<bigint>
}

/** Words for a quantity that lean to the ends of its range, to the known values, and to the neighbours of both. */
export function integerWords(quantity: Quantity, { range, write, accepts, known }: IntegerCodec): Words {
  const { kind, limits } = quantity
  const text = (value: bigint): string => quietly(() => write(value)) ?? ''
  const { min, max } = acceptedRange(range, (value) => accepts(text(value)), known)
  const isNarrow = max - min < 100_000n
  const anywhere: Value = (choose) => evenlyIn(choose, { min, max })
  const edges: Weighted<Value> = [
    ...endEdges(min, 1n, min !== limits.min),
    ...endEdges(max, -1n, max !== limits.max),
    ...known.flatMap((value) =>
      [-1n, 0n, 1n].map((step) => [(step === 0n ? 2 : 10) / known.length, amongNumbers(value + step)] as const),
    ),
    ...(isNarrow
      ? ([
          [4, amongNumbers((min + max) / 2n)],
          [8, anywhere],
        ] as const)
      : []),
    ...quantity.edges,
  ]
  const ordinary: Draw<bigint> = ({ choose }) => {
    const value = quantity.ordinary(choose)
    const isUsual = isIn({ min, max }, value) && (!isNarrow || choose(2) === 0)
    return isUsual ? value : anywhere(choose)
  }
  const edge: Draw<bigint> = (drawing) => {
    const value = weighted(drawing.choose, edges)(drawing.choose)
    return isIn({ min, max }, value) ? value : edge(drawing)
  }
  const nearestEnd = min > 0n ? min : max
  const simplest = isIn({ min, max }, 0n) ? 0n : nearestEnd
  // A flag with another range may repeat the word, so it shrinks past this range too.
  function* simpler(value: bigint): Generator<bigint> {
    if (simplest !== 0n && sizeOf(simplest) < sizeOf(value)) yield simplest
    yield* quantity.simpler(value)
  }
  const notation: Notation<bigint> = { kind, write: text, simpler }
  // Such as the integers from 0.2 to 0.8. The caller says that it found no word.
  if (min > max) return wordsOfValues(notation, () => min)
  const extremes = { least: () => simplest, greatest: () => max }
  return wordsOfValues(notation, ordinaryOrEdge(ordinary, quantity.isAmount ? withExtremes(edge, extremes) : edge))
}
