import { right } from 'fp-ts/lib/Either.js'
import { copy } from '../../base/data'
import { equal } from '../../base/equal'
import { SchemaError } from '../../base/error'
import { checkType, isText, RECORD } from '../../base/type-checks'
import { builtIn, expectingOneOf, type ValueCodec } from '../codec'

/**
 * The value that a word stands for. The words are its choices. Of two words for one value, it writes the first.
 * The words of an enum are its names.
 *
 * @example
 * const level = F.named({ low: 1, high: 9 })
 */
export function named<const Values extends object>(values: Values): ValueCodec<Values[keyof Values]> {
  type Value = Values[keyof Values]
  checkType('the input of named', values, RECORD)
  // A numeric enum also has the way back, from each number to its name.
  const isReverse = ([word, name]: [string, unknown]): boolean => {
    const number: unknown = isText(name) ? Reflect.get(values, name) : undefined
    return typeof number === 'number' && String(number) === word
  }
  const entries = Object.entries(values).filter((entry) => !isReverse(entry))
  const byWord = new Map(entries.map(([word, value]) => [word, copy(value as Value)]))
  const words = Object.freeze([...byWord.keys()])
  if (words.length === 0) throw new SchemaError('named needs at least one word')
  return builtIn<Value>({
    decode: (text) => (byWord.has(text) ? right(copy(byWord.get(text) as Value)) : expectingOneOf(text, words)),
    encode: (value) => words.find((word) => equal(byWord.get(word), value)) ?? String(value),
    choices: words,
  })
}
