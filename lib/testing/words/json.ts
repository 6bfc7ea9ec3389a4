// Random JSON for a `json` codec, and simpler JSON to shrink it to.
import { isObject } from '../../base/data'
import { quietly } from '../../base/error'
import type { AnyCodec } from '../../codec/codec'
import { pickFrom } from '../random/decisions'
import { mixOf, ordinaryOrEdge, type Draw, type Drawing } from '../random/draw'
import { lazyMap, shorterLists } from '../random/lazy'
import { wordsOfValues, type Words } from './draw-words'
import { smallerNumbers } from './integers'
import { correctedData, type Corrector } from './json-corrections'
import { TEXT_NOTATION, texts } from './text'

const anyNumbers: Draw<number> = ordinaryOrEdge(
  ({ choose }) => 2 + choose(100),
  ({ choose }) => pickFrom(choose, [0, 0, 1, -1, 0.5, 8080, 2 ** 31, Number.MAX_SAFE_INTEGER]),
)

const numbers: Draw<number> = (drawing) => {
  const { largest = Infinity } = drawing
  return Math.max(0 - largest, Math.min(anyNumbers(drawing), largest))
}

const booleans: Draw<boolean> = ({ choose }) => choose(2) === 1

const scalars = mixOf<unknown>([
  [3, texts],
  [3, numbers],
  [1, booleans],
  [1, () => null],
])

const arrays: Draw<Array<unknown>> = (drawing) => Array.from({ length: drawing.choose(4) }, () => scalars(drawing))

function records(drawing: Drawing): object {
  const entries = Array.from({ length: drawing.choose(3) }, () => [texts(drawing), scalars(drawing)] as const)
  // io-ts's classic types lose this key as they encode, which is no fault of a schema.
  return Object.fromEntries(entries.filter(([key]) => key !== '__proto__'))
}

/** For a codec that takes any data, and so has nothing to correct. */
const anyData = mixOf<unknown>([
  [2, scalars],
  [1, arrays],
  [1, records],
  [1, (drawing) => ({ key: [records(drawing)] })],
])

/** A value of the type that an error names. */
function valueOfType(expected: string, drawing: Drawing): unknown {
  if (expected === 'string') return texts(drawing)
  if (expected === 'number') return numbers(drawing)
  if (expected === 'boolean') return booleans(drawing)
  if (/^(?:\w*Array<|\[)/.test(expected)) return arrays(drawing)
  if (/^(?:Record<|\w*<?\{)/.test(expected)) return records(drawing)
  // A literal's error lists its values: `"a" | "b"`.
  const literal = quietly((): unknown => JSON.parse(pickFrom(drawing.choose, expected.split(' | '))))
  return literal === undefined ? anyData(drawing) : literal
}

function* simplerData(data: unknown): Generator<unknown> {
  if (data === true) yield false
  else if (typeof data === 'string') yield* TEXT_NOTATION.simpler(data)
  else if (typeof data === 'number') {
    yield* Number.isInteger(data) ? lazyMap(smallerNumbers(BigInt(data)), Number) : [Math.trunc(data)]
  } else if (isObject(data)) {
    const entries = Object.entries(data)
    const rebuilt = (some: ReadonlyArray<[string, unknown]>): unknown =>
      Array.isArray(data) ? some.map(([, value]) => value) : Object.fromEntries(some)
    yield* lazyMap(shorterLists(entries), rebuilt)
    for (const [at, [key, value]] of entries.entries()) {
      yield* lazyMap(simplerData(value), (simpler) => rebuilt(entries.with(at, [key, simpler])))
    }
  }
}

/** JSON texts that a `json` codec is likely to accept. */
export function jsonWords(codec: AnyCodec): Words {
  const draw: Draw<unknown> = (drawing) => {
    const corrector: Corrector = {
      memberOf: (left, right) => pickFrom(drawing.choose, [left, right]),
      valueFor: (expected) => valueOfType(expected, drawing),
    }
    return correctedData(codec, drawing.choose(2) === 0 ? null : anyData(drawing), corrector)
  }
  return wordsOfValues({ kind: 'json', write: (data) => JSON.stringify(data), simpler: simplerData }, draw)
}
