import type { Codec } from 'io-ts/lib/Codec.js'
import { isLeft, right } from 'fp-ts/lib/Either.js'
import { isObject } from '../base/data'
import { clip } from '../base/display'
import { SchemaError } from '../base/error'
import { checkKind, SEPARATOR } from '../base/kinds'
import {
  builtIn,
  checkedCodec,
  erase,
  expecting,
  inPart,
  type AnyCodec,
  type Decoded,
  type Ordered,
  type ValueCodec,
} from './codec'
import { isLost } from './numbers'

type Widened<Bound> = Bound extends number ? number : Bound extends bigint ? bigint : Date

const isOrdered = (value: unknown): boolean =>
  typeof value === 'number' || typeof value === 'bigint' || (isObject(value) && 'getTime' in value)

/** Keeps a number, bigint or date from `min` to `max`, both included. */
export function between<Bound extends Ordered>(
  min: Bound,
  max: Bound,
): <A extends Widened<Bound>>(codec: ValueCodec<A>) => ValueCodec<A> {
  for (const bound of [min, max]) checkKind('each bound of between', bound, [isOrdered, 'a number, a bigint or a date'])
  if (!(min <= max)) throw new SchemaError(`between(${String(min)}, ${String(max)}) leaves no value`)
  const [low, high] = [min.valueOf(), max.valueOf()]
  return <A extends Widened<Bound>>(codec: ValueCodec<A>): ValueCodec<A> => {
    const of = checkedCodec('between', codec)
    const expected = rangeText(of, min, max).replace(/^from/, 'a value from')
    return builtIn({
      decode: (text: string): Decoded<A> => {
        const result = codec.decode(text)
        if (isLeft(result)) return result
        const value = result.right.valueOf()
        return value >= low && value <= high ? result : expecting(text, expected)
      },
      encode: (value: A): string => codec.encode(value),
      ...(codec.metavar !== undefined && { metavar: codec.metavar }),
      expected,
      shape: { kind: 'between', min, max, of },
    })
  }
}

export function rangeText(codec: ValueCodec<unknown>, min: Ordered, max: Ordered): string {
  if (max === Infinity) return `at least ${codec.encode(min)}`
  return min === -Infinity ? `at most ${codec.encode(max)}` : `from ${codec.encode(min)} to ${codec.encode(max)}`
}

export function decodeItems<T, A>(items: ReadonlyArray<T>, decode: (item: T) => Decoded<A>): Decoded<Array<A>> {
  const values: Array<A> = []
  for (const item of items) {
    const result = decode(item)
    if (isLeft(result)) return inPart(`item ${values.length + 1}`, result.left)
    values.push(result.right)
  }
  return right(values)
}

/** Several values in one word, such as `a,b,c`. The empty word is the empty list. */
export function list<A>(item: ValueCodec<A>, separator = ','): ValueCodec<ReadonlyArray<A>> {
  checkedCodec('list', item)
  checkKind('the second input of list', separator, SEPARATOR)
  return builtIn<ReadonlyArray<A>>({
    decode: (text) => decodeItems(text === '' ? [] : text.split(separator), (part) => item.decode(part)),
    encode: (values) => values.map((value) => item.encode(value)).join(separator),
    metavar: `${item.metavar ?? 'ITEM'}${separator}...`,
    shape: { kind: 'list', item: erase(item), separator },
  })
}

/** `key=value`, split at the first `=` or other separator. */
export function pair<K, V>(key: ValueCodec<K>, value: ValueCodec<V>, separator = '='): ValueCodec<readonly [K, V]> {
  for (const codec of [key, value]) checkedCodec('pair', codec)
  checkKind('the third input of pair', separator, SEPARATOR)
  const metavar = `KEY${separator}${value.metavar ?? 'VALUE'}`
  return builtIn<readonly [K, V]>({
    decode: (text) => {
      const at = text.indexOf(separator)
      if (at < 0) return expecting(text, metavar)
      const first = key.decode(text.slice(0, at))
      if (isLeft(first)) return inPart('key', first.left)
      const second = value.decode(text.slice(at + separator.length))
      return isLeft(second) ? inPart('value', second.left) : right([first.right, second.right])
    },
    encode: ([first, second]) => key.encode(first) + separator + value.encode(second),
    metavar,
    expected: metavar,
    shape: { kind: 'pair', key: erase(key), value: erase(value), separator },
  })
}

function readJson(text: string): Decoded<unknown> {
  let data: unknown
  try {
    // JSON.stringify cannot write -0, so reading it would give a value with no way back.
    data = JSON.parse(text, (_, value: unknown) => (value === 0 ? 0 : value))
  } catch {
    return expecting(text, 'valid JSON')
  }
  const outsideStrings = text.replace(/\\./g, '').replace(/"[^"]*"/g, '')
  const lost = outsideStrings.match(/-?\d[\d.e+-]*/gi)?.find(isLost)
  return lost === undefined
    ? right(data)
    : expecting(text, `numbers that a 64-bit float can hold, unlike ${clip(lost)}`)
}

/** JSON text, checked by an io-ts Codec of its data. */
export function json<O, A>(codec: Codec<unknown, O, A>): ValueCodec<A> {
  checkedCodec('json', codec)
  return builtIn<A>({
    decode: (text) => {
      const data = readJson(text)
      return isLeft(data) ? data : codec.decode(data.right)
    },
    encode: (value) => JSON.stringify(codec.encode(value)),
    metavar: 'JSON',
    shape: { kind: 'json' },
  })
}

/** Whether a codec, or a member of it, is a `json` one. */
export const readsJson = ({ shape }: AnyCodec): boolean =>
  shape?.kind === 'json' || (shape?.kind === 'union' && shape.members.some(readsJson))

/** Whether a codec reads a path, alone or as a part. The key of a pair is taken for a name. */
export function holdsPath({ shape }: AnyCodec): boolean {
  switch (shape?.kind) {
    case 'list':
      return holdsPath(shape.item)
    case 'pair':
      return holdsPath(shape.value)
    case 'tuple':
      return shape.parts.some(holdsPath)
    case 'union':
      return shape.members.some(holdsPath)
    default:
      return shape?.kind === 'path'
  }
}
