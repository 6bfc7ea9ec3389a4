import type { ReadonlyNonEmptyArray } from 'fp-ts/lib/ReadonlyNonEmptyArray.js'
import { frozenCopy } from '../../base/data'
import { checkType, TEXT, YES_OR_NO } from '../../base/type-checks'
import { boolean } from '../../codec/built-in/boolean'
import { count } from '../../codec/built-in/numbers'
import { string } from '../../codec/built-in/string'
import { restCodec, tupleCodec } from '../../codec/built-in/tuple'
import type { SomeCodec, ValueOf } from '../../codec/built-in/union'
import { checkedCodec, erase, type ValueCodec } from '../../codec/codec'
import { EDITION, typed } from '../casts'
import type {
  Accepted,
  AcceptedFlagOptions,
  AcceptedToggleOptions,
  ArgumentOptions,
  CounterOptions,
  RestOptions,
  TupleOptions,
} from '../leaf-options'
import type { Schema } from '../tree'
import { argumentForm, checkInputs, flagForm, leaf, shorthandsFrom, toggleForm } from './make-leaf'
import { ARGUMENT_CHECKS, COUNTER_CHECKS, FLAG_CHECKS, REST_CHECKS, TOGGLE_CHECKS, TUPLE_CHECKS } from './option-checks'
import { usualFlag } from './usual-flag'
import { many } from './wrappers'

/**
 * A flag with a value, required unless it has a default. When it is repeated the last wins, and each must decode.
 *
 * @example
 * const port = F.flag('port', F.port, { short: 'p', default: 8080, description: 'Port to listen on' })
 */
export function flag<A, const Implicit extends A = A, const Default extends A = A, const Fixed extends A = A>(
  name: string,
  // The second type is there for the compiler's error, which quotes it.
  codec:
    | ValueCodec<A>
    | { readonly 'a codec of words, such as int, literal(...), fromType(...) or fromStandardSchema(...)': never },
  options: AcceptedFlagOptions<Implicit, Default, Fixed> = {},
): Schema<A> {
  const usual = usualFlag<A>('flag', name, codec, options)
  if (usual !== undefined) return usual
  const checkedOne = checkedCodec(checkInputs('flag', name, options, FLAG_CHECKS), codec)
  const shorthands = shorthandsFrom(name, checkedOne, options)
  return leaf(name, { kind: 'flag', form: flagForm(name, options), shorthands }, checkedOne, options)
}

/**
 * A flag that is true when it is given and false when it is not. It takes a value only through `=`.
 *
 * @example
 * const color = F.toggle('color', { negatable: true, default: true }) // --no-color
 */
export function toggle(name: string, options: AcceptedToggleOptions = {}): Schema<boolean> {
  const usual = usualFlag<boolean>('toggle', name, boolean, options)
  if (usual !== undefined) return usual
  checkInputs('toggle', name, options, TOGGLE_CHECKS)
  return leaf(name, { kind: 'toggle', form: toggleForm(options) }, erase(boolean), options)
}

/** How often a flag is given, as in `-vvv`. `--verbose=3` sets the count. */
export function counter(name: string, options: Accepted<CounterOptions> = {}): Schema<number> {
  checkInputs('counter', name, options, COUNTER_CHECKS)
  return leaf(name, { kind: 'counter', form: Object.freeze({ _tag: 'Counter' }) }, erase(count), options)
}

/**
 * A positional argument, required unless it has a default.
 *
 * @example
 * const folder = F.argument('DIR', F.path, { default: '.' })
 */
export function argument<A, const Default extends A = A>(
  metavar: string,
  // The second type is there for the compiler's error, which quotes it.
  codec:
    | ValueCodec<A>
    | { readonly 'a codec of words, such as int, literal(...), fromType(...) or fromStandardSchema(...)': never },
  options: Accepted<ArgumentOptions<Default>> = {},
): Schema<A> {
  const checkedOne = checkedCodec(checkInputs('argument', metavar, options, ARGUMENT_CHECKS), codec)
  return leaf(metavar, { kind: 'argument', form: argumentForm(metavar, options) }, checkedOne, options)
}

/** The flags that its scope does not know, each word whole. With no argument or commands beside it, other words too. */
export function leftovers(
  metavar: string,
  options: Pick<ArgumentOptions, 'description' | 'hidden'> = {},
): Schema<ReadonlyArray<string>> {
  checkInputs('leftovers', metavar, options, { description: TEXT, hidden: YES_OR_NO })
  return many(
    leaf<string>(metavar, { kind: 'argument', form: Object.freeze({ _tag: 'Leftovers' }) }, erase(string), options),
  )
}

/** A value that reads nothing. */
export const constant = <const A>(value: A): Schema<A> =>
  typed({ _tag: 'Constant', edition: EDITION, value: frozenCopy(value) })

type Values<Codecs> = { readonly [K in keyof Codecs]: ValueOf<Codecs[K]> }

/**
 * A flag that takes one word for each codec.
 *
 * @example
 * const size = F.tuple('size', [F.int, F.int], { default: [80, 24] }) // --size 120 40
 */
export function tuple<const Codecs extends readonly [SomeCodec, ...Array<SomeCodec>]>(
  name: string,
  codecs: Codecs,
  options: Accepted<TupleOptions<Values<Codecs>>> = {},
): Schema<Values<Codecs>> {
  const owner = checkInputs('tuple', name, options, TUPLE_CHECKS)()
  checkType(`the codecs of ${owner}`, codecs, [(all) => Array.isArray(all) && all.length > 0, 'a list of one or more'])
  const fits = (values: unknown): boolean =>
    values === undefined || (Array.isArray(values) && values.length === codecs.length)
  checkType(`the default of ${owner}`, options.default, [fits, `${codecs.length} values`])
  const parts = Object.freeze(codecs.map((codec) => checkedCodec(owner, codec)))
  return leaf(name, { kind: 'flag', form: Object.freeze({ _tag: 'Tuple', parts }) }, tupleCodec(parts), options)
}

/**
 * A flag that takes all the words that follow it, flags and `--` included, up to the word `until` or the end.
 *
 * @example
 * const exec = F.orUndefined(F.rest('exec', F.string, { until: ';' })) // -exec rm -f {} ;
 */
export function rest<A, const Default extends A = A>(
  name: string,
  // The second type is there for the compiler's error, which quotes it.
  codec:
    | ValueCodec<A>
    | { readonly 'a codec of words, such as int, literal(...), fromType(...) or fromStandardSchema(...)': never },
  options: Accepted<RestOptions<Default>> = {},
): Schema<ReadonlyNonEmptyArray<A>> {
  const owner = checkInputs('rest', name, options, REST_CHECKS)()
  const item = checkedCodec(owner, codec)
  const fits = (values: unknown): boolean => values === undefined || (Array.isArray(values) && values.length > 0)
  checkType(`the default of ${owner}`, options.default, [fits, 'an array of one or more values'])
  return leaf(
    name,
    { kind: 'flag', form: Object.freeze({ _tag: 'Rest', item, until: options.until }) },
    restCodec(item),
    options,
  )
}
