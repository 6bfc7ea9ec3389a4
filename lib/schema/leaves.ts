import { snapshot } from '../base/data'
import { quoted } from '../base/display'
import { checkKind, checkOptions, TEXT, type Kinds } from '../base/kinds'
import { checkedCodec, erase, type AnyCodec, type ValueCodec } from '../codec/codec'
import { count } from '../codec/numbers'
import { boolean, string } from '../codec/words'
import { EDITION, typed, type WithEdition } from './casts'
import { checkLeaf } from './check-leaf'
import type { KindAndForm } from './forms'
import { argumentForm, flagForm, shorthandsFrom, toggleForm } from './leaf-forms'
import {
  argumentKinds,
  counterKinds,
  flagKinds,
  LEFTOVERS_KINDS,
  toggleKinds,
  type Accepted,
  type AcceptedFlagOptions,
  type AcceptedToggleOptions,
  type ArgumentOptions,
  type CounterOptions,
  type LeafOptions,
} from './leaf-options'
import type { Leaf, Schema } from './tree'
import { usualFlag } from './usual-flag'
import { defaulted, many } from './wrappers'

/** A leaf from parts whose types have been checked. */
export function leaf<A>(name: string, reading: KindAndForm, codec: AnyCodec, options: LeafOptions): Schema<A> {
  const { kind, form, shorthands } = reading
  const { short, description, local, config, secret, complete, metavar, defaultText, hidden, deprecated } = options
  const { aliases, formerly, env } = options
  const node = {
    _tag: 'Leaf',
    edition: EDITION,
    kind,
    form,
    shorthands,
    name,
    codec,
    short,
    description,
    local,
    config,
    secret,
    complete,
    metavar,
    defaultText,
    hidden,
    deprecated,
    aliases: aliases && snapshot(aliases),
    formerly: formerly && snapshot(formerly),
    env: env && snapshot(env),
  } as WithEdition<Leaf>
  checkLeaf(node)
  return options.default === undefined ? typed(node) : defaulted(Object.freeze(node), options.default)
}

/** Checks the types of a name and its options. Gives what errors call the leaf. */
export function checkInputs(constructor: string, name: string, options: object, kinds: Kinds): () => string {
  if (typeof name !== 'string') checkKind(`the name of each ${constructor}`, name, TEXT)
  const owner = (): string => `${constructor} ${quoted(name)}`
  checkOptions(owner, options, kinds)
  return owner
}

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
  const checkedOne = checkedCodec(checkInputs('flag', name, options, flagKinds()), codec)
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
  checkInputs('toggle', name, options, toggleKinds())
  return leaf(name, { kind: 'toggle', form: toggleForm(options) }, erase(boolean), options)
}

/** How often a flag is given, as in `-vvv`. `--verbose=3` sets the count. */
export function counter(name: string, options: Accepted<CounterOptions> = {}): Schema<number> {
  checkInputs('counter', name, options, counterKinds())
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
  const checkedOne = checkedCodec(checkInputs('argument', metavar, options, argumentKinds()), codec)
  return leaf(metavar, { kind: 'argument', form: argumentForm(metavar, options) }, checkedOne, options)
}

/** The flags that its scope does not know, each word whole. With no argument or commands beside it, other words too. */
export function leftovers(
  metavar: string,
  options: Pick<ArgumentOptions, 'description' | 'hidden'> = {},
): Schema<ReadonlyArray<string>> {
  checkInputs('leftovers', metavar, options, LEFTOVERS_KINDS)
  return many(
    leaf<string>(metavar, { kind: 'argument', form: Object.freeze({ _tag: 'Leftovers' }) }, erase(string), options),
  )
}

/** A value that reads nothing. */
export const constant = <const A>(value: A): Schema<A> =>
  typed({ _tag: 'Constant', edition: EDITION, value: snapshot(value) })
