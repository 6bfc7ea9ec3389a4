import { right } from 'fp-ts/lib/Either.js'
import { copy } from '../../base/data'
import { equal } from '../../base/equal'
import { SchemaError } from '../../base/error'
import { checkType, RECORD } from '../../base/type-checks'
import { builtIn, expectingOneOf, type ValueCodec } from '../codec'

/**
 * The value that a word stands for. The words are its choices. Of two words for one value, it writes the first.
 *
 * @example
 * const level = F.named({ low: 1, high: 9 })
 */
export function named<const Values extends object>(values: Values): ValueCodec<Values[keyof Values]> {
  type Value = Values[keyof Values]
  checkType('the input of named', values, RECORD)
  const byWord = new Map(Object.entries(values).map(([word, value]) => [word, copy(value as Value)]))
  const words = Object.freeze([...byWord.keys()])
  if (words.length === 0) throw new SchemaError('named needs at least one word')
  return builtIn<Value>({
    decode: (text) => (byWord.has(text) ? right(copy(byWord.get(text) as Value)) : expectingOneOf(text, words)),
    encode: (value) => words.find((word) => equal(byWord.get(word), value)) ?? String(value),
    choices: words,
  })
}
