// Words for a codec of numbers or dates, within the bounds of every `between` around it.
import { isRight } from 'fp-ts/lib/Either.js'
import { quietly } from '../../base/error'
import { attempt, derivationOf, type AnyCodec, type Ordered, type Shape } from '../../codec/codec'
import { DATES } from './dates'
import { decimalWords } from './decimals'
import type { Accepts, Words } from './draw-words'
import { BIGINT, BYTES, DURATIONS, INTEGER, integerWords, PORT, type Quantity } from './integers'

/** The values that a codec reads, and the codec that reads and writes them with no bounds. */
interface Scale {
  readonly codec: AnyCodec
  /** There is none for decimals. */
  readonly quantity: Quantity | undefined
  readonly min: number | bigint
  readonly max: number | bigint
}

const unbounded = (codec: AnyCodec, quantity?: Quantity): Scale => ({
  codec,
  quantity,
  ...(quantity?.limits ?? { min: -Infinity, max: Infinity }),
})

/** For `between` around a codec that tells nothing, or that changes the values, only the bounds show their type. */
function scaleOfBounds({ of, min, max }: Extract<Shape, { readonly kind: 'between' }>): Scale {
  if (typeof min === 'bigint') return unbounded(of, BIGINT)
  if (typeof min !== 'number') return unbounded(of, DATES)
  const fraction = (Number.isFinite(min) ? min : Math.min(0, Number(max)) - 1) + 0.5
  const back = quietly(() => of.decode(of.encode(fraction)))
  const keepsFractions = back !== undefined && isRight(back) && back.right === fraction
  return unbounded(of, keepsFractions ? undefined : INTEGER)
}

const changesValues = (codec: AnyCodec): boolean => {
  const derivation = derivationOf(codec)
  return derivation !== undefined && (!derivation.keepsValues || changesValues(derivation.of))
}

function scaleOf(given: AnyCodec): Scale | undefined {
  const { shape } = given
  // A spread may have an `encode` that is wrong, which is for the laws to find.
  const codec = shape?.original ?? given
  switch (shape?.kind) {
    case 'int':
      return { codec, quantity: shape.max === 65_535 ? PORT : INTEGER, min: shape.min, max: shape.max }
    case 'bigint':
      return { codec, quantity: BIGINT, min: shape.min ?? BIGINT.limits.min, max: shape.max ?? BIGINT.limits.max }
    case 'duration':
      return unbounded(codec, DURATIONS)
    case 'bytes':
      return unbounded(codec, BYTES)
    case 'date':
      return unbounded(codec, DATES)
    case 'number':
      return unbounded(codec)
    case 'derived':
      return scaleOf(shape.of)
    case 'between': {
      const inner = (changesValues(shape.of) ? undefined : scaleOf(shape.of)) ?? scaleOfBounds(shape)
      const [min, max] = [shape.min.valueOf(), shape.max.valueOf()]
      // A bigint has no limits but those that are drawn from.
      const isOpen = inner.min === BIGINT.limits.min && typeof min === 'bigint' && typeof max === 'bigint'
      return {
        ...inner,
        min: isOpen || min > inner.min ? min : inner.min,
        max: isOpen || max < inner.max ? max : inner.max,
      }
    }
    default:
      return undefined
  }
}

function valueOf({ kind }: Quantity, count: bigint): Ordered {
  if (kind === BIGINT.kind) return count
  return kind === DATES.kind ? new Date(Number(count)) : Number(count)
}

const rounded = (value: number | bigint, round: (value: number) => number): bigint =>
  typeof value === 'bigint' ? value : BigInt(round(value))

/** Words, with the kind and the set that tell which earlier ones they may repeat. */
export interface OrderedWords {
  readonly words: Words
  readonly kind: string
  readonly set: string
}

function wordsOnScale(
  { codec, quantity, min, max }: Scale,
  accepts: Accepts,
  knownTexts: ReadonlyArray<string>,
): Words {
  const known = knownTexts
    .map((text) => attempt(codec, text))
    .flatMap((result) => (isRight(result) ? (result.right as Ordered).valueOf() : []))
  if (quantity === undefined) {
    const write = (value: number): string => quietly(() => codec.encode(value)) ?? ''
    return decimalWords({ min: Number(min), max: Number(max), write, accepts, known: known.map(Number) })
  }
  return integerWords(quantity, {
    range: { min: rounded(min, Math.ceil), max: rounded(max, Math.floor) },
    write: (count) => codec.encode(valueOf(quantity, count)),
    accepts,
    known: known.flatMap((value) => quietly(() => BigInt(value)) ?? []),
  })
}

/** The part of a scale that is within `largest` of zero, or else its nearest end. */
function narrowed(scale: Scale, largest: number): Scale {
  const { min, max } = scale
  const nearestTo = (bound: number): number | bigint => {
    if (bound < min) return min
    return bound > max ? max : bound
  }
  return { ...scale, min: nearestTo(0 - largest), max: nearestTo(largest) }
}

/** Undefined if the codec is of no ordered kind. `knownTexts` are words that it treats specially, such as a default. */
export function orderedWords(
  given: AnyCodec,
  accepts: Accepts,
  knownTexts: ReadonlyArray<string>,
): OrderedWords | undefined {
  const scale = scaleOf(given)
  if (scale === undefined) return undefined
  const byLargest = new Map<number | undefined, Words>()
  const words: Words = (drawing) => {
    const largest = scale.quantity?.isAmount === false ? undefined : drawing.largest
    const own =
      byLargest.get(largest) ??
      wordsOnScale(largest === undefined ? scale : narrowed(scale, largest), accepts, knownTexts)
    byLargest.set(largest, own)
    return own(drawing)
  }
  return { words, kind: scale.quantity?.kind ?? 'decimal', set: `${scale.min} to ${scale.max}` }
}
