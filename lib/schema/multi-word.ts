// The flags whose value is several words.
import type { ReadonlyNonEmptyArray } from 'fp-ts/lib/ReadonlyNonEmptyArray.js'
import { checkKind } from '../base/kinds'
import { checkedCodec, type ValueCodec } from '../codec/codec'
import { restCodec, tupleCodec } from '../codec/tuple'
import type { SomeCodec, ValueOf } from '../codec/union'
import { restKinds, tupleKinds, type Accepted, type RestOptions, type TupleOptions } from './leaf-options'
import { checkInputs, leaf } from './leaves'
import type { Schema } from './tree'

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
  const owner = checkInputs('tuple', name, options, tupleKinds())()
  checkKind(`the codecs of ${owner}`, codecs, [(all) => Array.isArray(all) && all.length > 0, 'a list of one or more'])
  const fits = (values: unknown): boolean =>
    values === undefined || (Array.isArray(values) && values.length === codecs.length)
  checkKind(`the default of ${owner}`, options.default, [fits, `${codecs.length} values`])
  const parts = Object.freeze(codecs.map((codec) => checkedCodec(owner, codec)))
  return leaf(name, { kind: 'flag', form: Object.freeze({ _tag: 'Tuple', parts }) }, tupleCodec(parts), options)
}

/**
 * A flag that takes all the words that follow it, flags and `--` included, up to the word `until` or the end.
 *
 * @example
 * const exec = F.optional(F.rest('exec', F.string, { until: ';' })) // -exec rm -f {} ;
 */
export function rest<A, const Default extends A = A>(
  name: string,
  // The second type is there for the compiler's error, which quotes it.
  codec:
    | ValueCodec<A>
    | { readonly 'a codec of words, such as int, literal(...), fromType(...) or fromStandardSchema(...)': never },
  options: Accepted<RestOptions<Default>> = {},
): Schema<ReadonlyNonEmptyArray<A>> {
  const owner = checkInputs('rest', name, options, restKinds())()
  const item = checkedCodec(owner, codec)
  const fits = (values: unknown): boolean => values === undefined || (Array.isArray(values) && values.length > 0)
  checkKind(`the default of ${owner}`, options.default, [fits, 'an array of one or more values'])
  return leaf(
    name,
    { kind: 'flag', form: Object.freeze({ _tag: 'Rest', item, until: options.until }) },
    restCodec(item),
    options,
  )
}
