import { isRight } from 'fp-ts/lib/Either.js'
import { isObject } from '../../base/data'
import { inWords, word } from '../../base/display'
import { SchemaError } from '../../base/error'
import { checkType } from '../../base/type-checks'
import { attempt, checkedCodec, type Ordered, type ValueCodec } from '../codec'
import { narrowed } from '../derived'

type Widened<Bound> = Bound extends number ? number : Bound extends bigint ? bigint : Date

const isOrdered = (value: unknown): boolean =>
  typeof value === 'number' || typeof value === 'bigint' || (isObject(value) && 'getTime' in value)

export function rangeText(codec: ValueCodec<unknown>, min: Ordered, max: Ordered): string {
  if (max === Infinity) return `at least ${codec.encode(min)}`
  return min === -Infinity ? `at most ${codec.encode(max)}` : `from ${codec.encode(min)} to ${codec.encode(max)}`
}

/** Keeps a number, bigint or date from `min` to `max`, both included. */
export function between<Bound extends Ordered>(
  min: Bound,
  max: Bound,
): <A extends Widened<Bound>>(codec: ValueCodec<A>) => ValueCodec<A> {
  for (const bound of [min, max]) checkType('each bound of between', bound, [isOrdered, 'a number, a bigint or a date'])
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
