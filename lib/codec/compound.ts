import { isLeft, isRight, right } from 'fp-ts/lib/Either.js'
import { isObject } from '../base/data'
import { clip, inWords, word } from '../base/display'
import { SchemaError } from '../base/error'
import { checkKind, SEPARATOR } from '../base/kinds'
import { checkedDataCodec, type DataCodec } from './classic'
import {
  attempt,
  baseOf,
  builtIn,
  checkedCodec,
  decodePart,
  erase,
  expecting,
  hasFields,
  inPart,
  needing,
  type AnyCodec,
  type Decoded,
  type Ordered,
  type ValueCodec,
} from './codec'
import { narrowed } from './derived'
import { listNotes, pairNotes, rangeText } from './kind-notes'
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
    const isInRange = (value: A): boolean => value.valueOf() >= low && value.valueOf() <= high
    const staysChoice = (text: string): boolean => {
      const result = attempt(of, text)
      return isRight(result) && isInRange(result.right as A)
    }
    const words = of.choices?.filter(staysChoice) ?? []
    const range = rangeText(of, min, max).replace(/^from/, 'a value from')
    const expected = words.length > 0 ? inWords(words.map(word), 'or') : range
    return narrowed(codec, isInRange, expected, { kind: 'between', min, max })
  }
}

/** A piece of a word, or a value of a config file. */
export type Item = string | { readonly kind: string; readonly text?: string }

export const textOfItem = (item: Item): string | undefined => (typeof item === 'string' ? item : item.text)

/** Decodes each item. `whole` is the text that they were cut from. */
export function decodeItems<T extends Item>(
  items: ReadonlyArray<T>,
  codecAt: (place: number) => AnyCodec,
  decode: (codec: AnyCodec, item: T) => Decoded<unknown>,
  whole?: string,
): Decoded<Array<unknown>> {
  const values: Array<unknown> = []
  for (const item of items) {
    const codec = codecAt(values.length)
    const result = decode(codec, item)
    if (isLeft(result)) {
      return inPart({ name: `item ${values.length + 1}`, text: textOfItem(item), whole, codec }, result)
    }
    values.push(result.right)
  }
  return right(values)
}

/** Several values in one word, such as `a,b,c`. The empty word is the empty list. */
export function list<A>(item: ValueCodec<A>, separator = ','): ValueCodec<ReadonlyArray<A>> {
  const each = checkedCodec('list', item)
  checkKind('the second input of list', separator, SEPARATOR)
  if (separator === ',' && hasFields(each)) {
    throw new SchemaError('a list of fields needs a separator other than the comma, such as list(fields(...), ";")')
  }
  return builtIn<ReadonlyArray<A>>({
    decode: (text) =>
      decodeItems(text === '' ? [] : text.split(separator), () => each, attempt, text) as Decoded<Array<A>>,
    encode: (values) => values.map((value) => item.encode(value)).join(separator),
    metavar: `${item.metavar ?? 'ITEM'}${separator}...`,
    shape: { kind: 'list', item: each, separator, notes: () => listNotes(each) },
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
      const first = decodePart('the key', erase(key), text.slice(0, at), text)
      if (isLeft(first)) return first
      const second = decodePart('the value', erase(value), text.slice(at + separator.length), text)
      return isLeft(second) ? second : right([first.right as K, second.right as V])
    },
    encode: ([first, second]) => key.encode(first) + separator + value.encode(second),
    metavar,
    expected: metavar,
    shape: {
      kind: 'pair',
      key: erase(key),
      value: erase(value),
      separator,
      notes: () => pairNotes(erase(key), erase(value)),
    },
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
  return lost === undefined ? right(data) : needing(text, `numbers that a 64-bit float can hold, unlike ${clip(lost)}`)
}

/** JSON text, checked by an io-ts `Codec` or `Type` of its data. */
export function json<O, A>(data: DataCodec<unknown, O, A>): ValueCodec<A> {
  const codec = checkedDataCodec('json', data)
  return builtIn<A>({
    decode: (text) => {
      const read = readJson(text)
      return isLeft(read) ? read : codec.decode(read.right)
    },
    encode: (value) => JSON.stringify(codec.encode(value)),
    metavar: 'JSON',
    shape: { kind: 'json' },
  })
}

/** Whether a config file may give a codec an array, or a table. */
export function takes(kind: 'list' | 'table', codec: AnyCodec): boolean {
  const { shape } = baseOf(codec)
  switch (shape?.kind) {
    case 'union':
      return shape.members.some((member) => takes(kind, member))
    case 'list':
    case 'tuple':
      return kind === 'list'
    case 'fields':
      return kind === 'table'
    default:
      return shape?.kind === 'json'
  }
}

/** Whether a codec reads a path, alone or as a part. The key of a pair is taken for a name. */
export function holdsPath(codec: AnyCodec): boolean {
  const { shape } = baseOf(codec)
  switch (shape?.kind) {
    case 'list':
      return holdsPath(shape.item)
    case 'pair':
      return holdsPath(shape.value)
    case 'tuple':
      return shape.parts.some(holdsPath)
    case 'union':
      return shape.members.some(holdsPath)
    case 'fields':
      return shape.fields.some((field) => holdsPath(field.codec))
    default:
      return shape?.kind === 'path'
  }
}
