import { right } from 'fp-ts/lib/Either.js'
import { unchanged } from '../../base/data'
import { SchemaError } from '../../base/error'
import { checkType, TEXT } from '../../base/type-checks'
import { builtIn, expectingOneOf, type Decoded, type ValueCodec } from '../codec'

/** One of the given words, exactly. They may be spread from an array, such as `Object.values(anEnum)`. */
export function literal<const Words extends ReadonlyArray<string>>(...words: Words): ValueCodec<Words[number]> {
  if (words.length === 0) throw new SchemaError('literal needs at least one word')
  words.forEach((one) => checkType('each word of literal', one, TEXT))
  const decode = (text: string): Decoded<Words[number]> =>
    words.includes(text) ? right(text) : expectingOneOf(text, words)
  return builtIn({ decode, encode: unchanged, choices: Object.freeze(words) })
}
