import { isLeft, right } from 'fp-ts/lib/Either.js'
import { SchemaError } from '../../base/error'
import { checkType, SEPARATOR } from '../../base/type-checks'
import { attempt, builtIn, checkedCodec, inPart, type AnyCodec, type Decoded, type ValueCodec } from '../codec'
import { hasFields } from '../shapes'

/** A piece of a word, or a value of a config file. */
export type WordOrSetting = string | { readonly kind: string; readonly text?: string }

export const textOfItem = (item: WordOrSetting): string | undefined => (typeof item === 'string' ? item : item.text)

/** Decodes each item. `whole` is the text that they were cut from. */
export function decodeItems<T extends WordOrSetting>(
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
  checkType('the second input of list', separator, SEPARATOR)
  if (separator === ',' && hasFields(each)) {
    throw new SchemaError('a list of fields needs a separator other than the comma, such as list(fields(...), ";")')
  }
  return builtIn<ReadonlyArray<A>>({
    decode: (text) =>
      decodeItems(text === '' ? [] : text.split(separator), () => each, attempt, text) as Decoded<Array<A>>,
    encode: (values) => values.map((value) => item.encode(value)).join(separator),
    metavar: `${item.metavar ?? 'ITEM'}${separator}...`,
    shape: { kind: 'list', item: each, separator },
  })
}
