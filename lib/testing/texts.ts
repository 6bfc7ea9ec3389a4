// Words for a codec. They need only be likely to decode: the caller keeps those that do.
import * as fc from 'fast-check'
import type { AnyCodec, Ordered, Shape } from '../codec/codec'
import { jsonTexts } from './json'

const AWKWARD = [
  '-',
  '--',
  '-x',
  '--help',
  '-7',
  '=',
  'a=b',
  'help',
  'two words',
  'a\nb',
  `'"$x`,
  'é日本',
  '\u2014a',
  'false',
  '__proto__',
]
const SAFE = Number.MAX_SAFE_INTEGER

/** Its first option is what a counterexample shrinks to. */
export const simplestFirst = <A>(...options: Array<fc.MaybeWeightedArbitrary<A>>): fc.Arbitrary<A> =>
  fc.oneof({ withCrossShrink: true }, ...options)

const words = simplestFirst({ arbitrary: fc.string({ maxLength: 8 }), weight: 2 }, fc.constantFrom(...AWKWARD))

function integers(min: number, max: number): fc.Arbitrary<number> {
  const all = fc.bigInt(BigInt(Math.max(-SAFE, Math.ceil(min))), BigInt(Math.min(SAFE, Math.floor(max)))).map(Number)
  // Small numbers are the usual ones, and a wide range would hardly ever give them.
  return min <= 100 && max >= 0
    ? simplestFirst(fc.integer({ min: Math.max(0, Math.ceil(min)), max: Math.min(100, Math.floor(max)) }), all)
    : all
}

function shapeOfBound(bound: Ordered): Shape {
  if (typeof bound === 'bigint') return { kind: 'bigint' }
  return bound instanceof Date ? { kind: 'date' } : { kind: 'int', min: -SAFE, max: SAFE }
}

/** The values of an ordered codec within the bounds of every `between` around it. */
function ordered(
  shape: Shape | undefined,
  low = -Infinity as Ordered,
  high = Infinity as Ordered,
): fc.Arbitrary<unknown> | undefined {
  const [min, max] = [Number(low), Number(high)]
  switch (shape?.kind) {
    case 'between': {
      const [from, to] = [shape.min > low ? shape.min : low, shape.max < high ? shape.max : high]
      return ordered(shape.of.shape ?? shapeOfBound(from), from, to)
    }
    case 'int':
      return integers(Math.max(min, shape.min), Math.min(max, shape.max))
    case 'duration':
      return integers(min, max)
    case 'bytes':
      return integers(Math.max(min, 0), max)
    case 'number':
      return simplestFirst(
        fc.double({ min, max, noNaN: true }),
        fc.integer({ min: -999, max: 999 }).map((tenths) => tenths / 10),
      )
    case 'bigint':
      return fc.bigInt({
        min: typeof low === 'bigint' ? low : shape.min,
        max: typeof high === 'bigint' ? high : shape.max,
      })
    case 'date':
      return fc.date({
        min: low instanceof Date ? low : undefined,
        max: high instanceof Date ? high : undefined,
        noInvalidDate: true,
      })
    default:
      return undefined
  }
}

const URLS = fc
  .tuple(
    fc.constantFrom('https://', 'http://', 'ftp://user@'),
    fc.constantFrom('example.com', '127.0.0.1:8080', '[::1]'),
    fc.constantFrom('', '/', '/a b', '/x?y=1#z'),
  )
  .map((parts) => parts.join(''))

/** Undefined if nothing is known of what the codec accepts. */
export function textsFor(codec: AnyCodec): fc.Arbitrary<string> | undefined {
  const { shape, choices } = codec
  if (choices !== undefined) return fc.constantFrom(...choices)
  switch (shape?.kind) {
    case 'string':
    case 'path':
      return words
    case 'boolean':
      return fc.constantFrom('true', 'false', '1', '0', 'T', 'F', 'yes', 'off')
    case 'url':
      return URLS
    case 'json':
      return jsonTexts(codec)
    case 'list': {
      const item = textsFor(shape.item)
      return item && fc.array(item, { maxLength: 3 }).map((items) => items.join(shape.separator))
    }
    case 'pair': {
      const [key, value] = [textsFor(shape.key), textsFor(shape.value)]
      return key && value && fc.tuple(key, value).map((parts) => parts.join(shape.separator))
    }
    case 'union': {
      const members = shape.members.flatMap((member) => textsFor(member) ?? [])
      return members.length > 0 ? simplestFirst(...members) : undefined
    }
    default:
      return ordered(shape)?.map((value) => codec.encode(value))
  }
}
