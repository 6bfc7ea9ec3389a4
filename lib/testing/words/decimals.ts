// Numbers that may have a fraction.
import { numberIn, pickFrom, weighted, type Weighted } from '../random/decisions'
import { ordinaryOrEdge, withExtremes, type Draw } from '../random/draw'
import { lazyMap } from '../random/lazy'
import { wordsOfValues, type Accepts, type Words } from './draw-words'
import { smallerNumbers } from './integers'

/** What is known of one codec of decimals. */
export interface DecimalCodec {
  readonly min: number
  readonly max: number
  readonly write: (value: number) => string
  readonly accepts: Accepts
  /** Values that the program treats specially, such as its default. */
  readonly known: ReadonlyArray<number>
}

// prettier-ignore
const EDGES: Weighted<ReadonlyArray<number>> = [
  [10, [0]], [3, [-0]], [8, [1]], [7, [-1]], [8, [0.5, 0.5, 2.5]], [5, [-0.5, -2.5]], [7, [0.1 + 0.2, 1.005, 1 / 3, 0.999_999]],
  [8, [1e-7, 1e-7, Number.MIN_VALUE]], [5, [1e21]], [4, [2 ** 31, 2 ** 32, 2 ** 53]], [2, [100]], [3, [NaN, Infinity, -Infinity]],
]

/** A refinement does not show its range, so it is taken to end at the outermost of these that it accepts. */
function landmarks(): Array<number> {
  const round = [1e-9, 0.001, 0.01, 0.1, 0.5, 0.9, 0.99, 1, 2, 5, 10, 50, 90, 100, 180, 360, 1000, 1e6, 1e9]
  return [0, ...round.flatMap((value) => [value, -value])]
}

function* simplerDecimals(value: number, simplest: number): Generator<number> {
  const isOddValue = !Number.isFinite(value) || Object.is(value, -0)
  if (isOddValue || Math.abs(simplest) < Math.abs(value)) yield simplest
  if (isOddValue) return
  if (Number.isInteger(value)) {
    yield* lazyMap(smallerNumbers(BigInt(value)), Number)
    return
  }
  const rounded = Array.from({ length: 16 }, (_, at) => Number(value.toPrecision(at + 1)))
  const others = [Math.trunc(value), Math.ceil(value), Math.sign(value) / 2, Math.sign(value) / 10, ...rounded]
  const isPlainer = (other: number): boolean => Number.isInteger(other) || `${other}`.length < `${value}`.length
  yield* new Set(others.filter(isPlainer))
}

/** Words for decimals that lean to the ends of the range, to zero, and to those that print or round badly. */
export function decimalWords({ write, accepts, known, ...bounds }: DecimalCodec): Words {
  const ends = [Math.max(bounds.min, -Number.MAX_VALUE), Math.min(bounds.max, Number.MAX_VALUE)]
  const isAccepted = (value: number): boolean => !(value < bounds.min || value > bounds.max) && accepts(write(value))
  const accepted = [...ends, ...known.filter(Number.isFinite), ...landmarks()].filter(isAccepted)
  const [min = 0, max = 0] = accepted.length > 0 ? [Math.min(...accepted), Math.max(...accepted)] : ends
  const width = Math.min(max - min, 1000)
  const endEdges = (end: number, inward: number): Weighted<ReadonlyArray<number>> =>
    Math.abs(end) === Number.MAX_VALUE
      ? [[4, [end]]]
      : [
          [12, [end]],
          [5, [end + (inward * width) / 1e6]],
        ]
  const nearKnown = known.flatMap((value) => [value, value - 1, value + 1])
  const edges = [...endEdges(min, 1), ...endEdges(max, -1), [8, nearKnown] as const, ...EDGES]
    .map(([weight, values]) => [weight, values.filter(isAccepted)] as const)
    .filter(([, values]) => values.length > 0)
  const ordinary: Draw<number> = ({ choose }) => {
    const usual = numberIn(choose, 1, 999) / pickFrom(choose, [1, 10, 100, 1000])
    const isWide = max - min > width
    if (isWide && min <= usual && usual <= max) return usual
    const start = min === -Number.MAX_VALUE ? max - width : min
    return Number((start + (width * choose(1001)) / 1000).toPrecision(12))
  }
  const edge: Draw<number> = ({ choose }) => pickFrom(choose, weighted(choose, edges))
  const simplest = Math.min(Math.max(0, min), max)
  return wordsOfValues(
    { kind: 'decimal', write, simpler: (value) => simplerDecimals(value, simplest) },
    edges.length > 0
      ? ordinaryOrEdge(ordinary, withExtremes(edge, { least: () => simplest, greatest: () => max }))
      : ordinary,
  )
}
