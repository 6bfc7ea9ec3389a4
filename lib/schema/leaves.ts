import { snapshot } from '../base/data'
import { quoted } from '../base/display'
import { checkKind, checkOptions, TEXT } from '../base/kinds'
import { checkedCodec, erase, type AnyCodec, type ValueCodec } from '../codec/codec'
import { count } from '../codec/numbers'
import { tupleCodec } from '../codec/tuple'
import type { SomeCodec, ValueOf } from '../codec/union'
import { boolean, string } from '../codec/words'
import { typed } from './casts'
import { checkLeaf } from './check-leaf'
import {
  optionKinds,
  type Accepted,
  type ArgumentOptions,
  type CounterOptions,
  type FlagOptions,
  type LeafOptions,
  type ToggleOptions,
  type TupleOptions,
} from './leaf-options'
import type { Leaf, Schema } from './tree'
import { many, withDefault } from './wrappers'

export function leaf<A>(
  kind: Leaf['kind'],
  name: string,
  codec: AnyCodec,
  options: LeafOptions,
  fixed?: Partial<Leaf>,
): Schema<A> {
  const { implicit, aliases, env, default: fallback, ...rest } = options
  const node: Leaf = {
    _tag: 'Leaf',
    kind,
    name,
    codec,
    ...rest,
    ...(aliases !== undefined && { aliases: snapshot(aliases) }),
    ...(env !== undefined && { env: snapshot(env) }),
    ...(implicit !== undefined && { implicit: snapshot({ value: implicit }) }),
    ...fixed,
  }
  checkLeaf(node)
  const schema = typed<Schema<unknown>>(node)
  return (fallback === undefined ? schema : withDefault<unknown>(fallback)(schema)) as Schema<A>
}

/** Checks a constructor's name and options, and gives the words for it in further errors. */
function checked(constructor: keyof ReturnType<typeof optionKinds>, name: string, options: object): string {
  checkKind(`the name of each ${constructor}`, name, TEXT)
  const owner = `${constructor} ${quoted(name)}`
  checkOptions(owner, options, optionKinds()[constructor])
  return owner
}

/**
 * A flag with a value, required unless it has a default. When it is repeated the last wins, and each must decode.
 *
 * @example
 * const port = F.flag('port', F.port, { short: 'p', default: 8080, description: 'Port to listen on' })
 */
export function flag<A, const Implicit extends A = A, const Default extends A = A>(
  name: string,
  codec: ValueCodec<A>,
  options: Accepted<FlagOptions<Implicit, Default>> = {},
): Schema<A> {
  return leaf('flag', name, checkedCodec(checked('flag', name, options), codec), options)
}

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
  const owner = checked('tuple', name, options)
  checkKind(`the codecs of ${owner}`, codecs, [(all) => Array.isArray(all) && all.length > 0, 'a list of one or more'])
  const fits = (values: unknown): boolean =>
    values === undefined || (Array.isArray(values) && values.length === codecs.length)
  checkKind(`the default of ${owner}`, options.default, [fits, `${codecs.length} values`])
  return leaf('flag', name, tupleCodec(Object.freeze(codecs.map((codec) => checkedCodec(owner, codec)))), options)
}

/**
 * A flag that is true when it is given and false when it is not. It takes a value only through `=`.
 *
 * @example
 * const color = F.toggle('color', { negatable: true, default: true }) // --no-color
 */
export function toggle(name: string, options: Accepted<ToggleOptions> = {}): Schema<boolean> {
  checked('toggle', name, options)
  return leaf('toggle', name, erase(boolean), options)
}

/** How often a flag is given, as in `-vvv`. `--verbose=3` sets the count. */
export function counter(name: string, options: Accepted<CounterOptions> = {}): Schema<number> {
  checked('counter', name, options)
  return leaf('counter', name, erase(count), options)
}

/**
 * A positional argument, required unless it has a default.
 *
 * @example
 * const folder = F.argument('DIR', F.path, { default: '.' })
 */
export function argument<A, const Default extends A = A>(
  metavar: string,
  codec: ValueCodec<A>,
  options: Accepted<ArgumentOptions<Default>> = {},
): Schema<A> {
  return leaf('argument', metavar, checkedCodec(checked('argument', metavar, options), codec), options)
}

/** The flags that its scope does not know, each word whole. With no argument or commands beside it, other words too. */
export function leftovers(
  metavar: string,
  options: Pick<ArgumentOptions, 'description' | 'hidden'> = {},
): Schema<ReadonlyArray<string>> {
  checked('leftovers', metavar, options)
  return many(leaf<string>('argument', metavar, erase(string), options, { leftovers: true }))
}

/** A value that reads nothing. */
export const constant = <const A>(value: A): Schema<A> => typed({ _tag: 'Constant', value: snapshot(value) })
