// Codecs made from another. Each keeps all that is still true of the one beneath.
import { isLeft, isRight, right } from 'fp-ts/lib/Either.js'
import { messageOf } from '../base/error'
import { checkType, FUNCTION, TEXT } from '../base/type-checks'
import { checkedDataCodec, type DataCodec } from './classic'
import {
  attempt,
  builtIn,
  checkedCodec,
  erase,
  expecting,
  expectingOneOf,
  refusing,
  type Decoded,
  type Ordered,
  type ValueCodec,
} from './codec'

type Case = { readonly kind: 'derived' } | { readonly kind: 'between'; readonly min: Ordered; readonly max: Ordered }

interface Conversion<A, B> {
  readonly to: (value: A, text: string) => Decoded<B>
  /** There is none if `to` changes no value. */
  readonly from?: (value: B) => A
  readonly expected?: string
}

function derive<A, B>(codec: ValueCodec<A>, conversion: Conversion<A, B>, kind: Case): ValueCodec<B> {
  const { to, from } = conversion
  const of = erase(codec)
  const onward = (result: Decoded<unknown>, text: string): Decoded<B> => {
    try {
      return isLeft(result) ? result : to(result.right as A, text)
    } catch (thrown) {
      return refusing(text, messageOf(thrown))
    }
  }
  const stillAccepted = (words: ReadonlyArray<string> = []): ReadonlyArray<string> =>
    Object.freeze(words.filter((text) => isRight(onward(attempt(of, text), text))))
  const choices = stillAccepted(of.choices)
  const examples = stillAccepted(of.examples)
  // What the codec beneath says it expects would name the choices that are gone.
  const dropsChoices = choices.length > 0 && choices.length !== of.choices?.length
  const expected = conversion.expected ?? (dropsChoices ? undefined : of.expected)
  const convert = (result: Decoded<unknown>, text: string): Decoded<B> =>
    dropsChoices && isLeft(result) ? expectingOneOf(text, choices) : onward(result, text)
  return builtIn<B>({
    decode: (text) => convert(attempt(of, text), text),
    encode: (value) => of.encode(from === undefined ? value : from(value)),
    ...(of.metavar !== undefined && { metavar: of.metavar }),
    ...(choices.length > 0 && { choices }),
    ...(examples.length > 0 && { examples }),
    ...(expected !== undefined && { expected }),
    shape: { ...kind, of, convert, keepsValues: from === undefined },
  })
}

/** The values of a codec that pass a test. */
export function narrowed<A>(
  codec: ValueCodec<A>,
  passes: (value: A) => boolean,
  expected: string,
  kind: Case,
): ValueCodec<A> {
  const to = (value: A, text: string): Decoded<A> => (passes(value) ? right(value) : expecting(text, expected))
  return derive(codec, { to, expected }, kind)
}

/** Narrows the type of a codec to the values that pass the guard. `expected` says what they are. */
export function refineCodec<A, B extends A>(
  guard: (value: A) => value is B,
  expected: string,
): (codec: { readonly decode: ValueCodec<A>['decode']; readonly encode: ValueCodec<B>['encode'] }) => ValueCodec<B>
/**
 * Keeps the values of a codec that pass the test. `expected` says what they are. Choices that fail are dropped.
 *
 * @example
 * const even = F.pipe(F.int, F.refineCodec((n) => n % 2 === 0, 'an even number'))
 */
export function refineCodec<A>(
  predicate: (value: A) => boolean,
  expected: string,
): <B extends A>(codec: ValueCodec<B>) => ValueCodec<B>
export function refineCodec<A>(
  predicate: (value: A) => boolean,
  expected: string,
): (codec: ValueCodec<A>) => ValueCodec<A> {
  checkType('the first input of refineCodec', predicate, FUNCTION)
  checkType('the second input of refineCodec', expected, TEXT)
  return (codec) => {
    checkedCodec('refineCodec', codec)
    return narrowed(codec, predicate, expected, { kind: 'derived' })
  }
}

/**
 * Gives a codec another type, both ways. Law: `to(from(b))` equals `b` for each `b` that `to` gives.
 *
 * @example
 * const tags = F.pipe(F.list(F.string), F.imapCodec((items) => new Set(items), (set) => [...set]))
 */
export function imapCodec<A, B>(to: (value: A) => B, from: (value: B) => A): (codec: ValueCodec<A>) => ValueCodec<B> {
  for (const convert of [to, from]) checkType('each input of imapCodec', convert, FUNCTION)
  return (codec) => {
    checkedCodec('imapCodec', codec)
    return derive(codec, { to: (value) => right(to(value)), from }, { kind: 'derived' })
  }
}

/**
 * Runs the value of a codec through an io-ts `Codec` or `Type`, both ways.
 *
 * @example
 * import * as C from 'io-ts/lib/Codec.js'
 * const bits = F.pipe(F.int, F.composeCodec(C.literal(32, 64)))
 */
export function composeCodec<I, O, B>(
  next: DataCodec<I, O, B>,
): (codec: { readonly decode: ValueCodec<I>['decode']; readonly encode: ValueCodec<O>['encode'] }) => ValueCodec<B> {
  const data = checkedDataCodec('composeCodec', next)
  const conversion: Conversion<unknown, B> = {
    to: (value) => data.decode(value as I),
    from: (value) => data.encode(value),
  }
  return (codec) => derive(checkedCodec('composeCodec', codec), conversion, { kind: 'derived' })
}
