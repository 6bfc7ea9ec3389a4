import { snapshot } from '../base/data'
import { escape, quoted } from '../base/display'
import { SchemaError } from '../base/error'
import { erase, type AnyCodec, type ValueCodec } from '../codec/codec'
import { count } from '../codec/numbers'
import { boolean } from '../codec/words'
import { checkName, checkOptions, checkUnique } from './check'
import { allNames, dashed, isOneLetter } from './members'
import { typed, type Completer, type Leaf, type Schema } from './tree'

interface CommonOptions {
  /** What help says about it. */
  readonly description?: string
  /** Leaves it out of help, manuals, suggestions and completion. */
  readonly hidden?: boolean
  /** It still works, and `runner` warns. A string says what to use instead. */
  readonly deprecated?: boolean | string
}

interface ValueOptions {
  /** Keeps the value out of errors, help and manuals. */
  readonly secret?: boolean
  /** Lists values when the user presses Tab. */
  readonly complete?: Completer
}

/** The options of `counter`, which every flag has. */
export interface CounterOptions extends CommonOptions {
  /** One character, as in `-v`. */
  readonly short?: string
  /** Other names for the same flag. */
  readonly aliases?: ReadonlyArray<string>
  /** The environment variable that it reads. */
  readonly env?: string
}

/** The options of `toggle`. */
export interface ToggleOptions extends CounterOptions {
  /** Adds `--no-name`. */
  readonly negatable?: boolean
}

/** The options of `flag`. */
export interface FlagOptions<A> extends CounterOptions, ValueOptions {
  /** What stands for the value in help. */
  readonly metavar?: string
  /** The value of the bare flag. Another value then comes only through `=`. */
  readonly implicit?: A
}

/** The options of `argument`. */
export interface ArgumentOptions extends CommonOptions, ValueOptions {
  /** From its first word on, nothing is a flag. */
  readonly passthrough?: boolean
}

const COMMON = ['description', 'hidden', 'deprecated']
const NAMED = [...COMMON, 'short', 'aliases', 'env']
const OPTIONS: Readonly<Record<Leaf['kind'], ReadonlyArray<string>>> = {
  flag: [...NAMED, 'secret', 'complete', 'metavar', 'implicit'],
  toggle: [...NAMED, 'negatable'],
  counter: NAMED,
  argument: [...COMMON, 'secret', 'complete', 'passthrough'],
}

function checkFlagNames(leaf: Leaf): void {
  checkName('the name of a flag', leaf.name)
  const names = allNames(leaf)
  for (const name of names) checkName(`a name of ${dashed(leaf.name)}`, name)
  if (leaf.short !== undefined && !isOneLetter(leaf.short)) {
    throw new SchemaError(
      `the short of ${dashed(leaf.name)} must be one character; put ${quoted(leaf.short)} in aliases`,
    )
  }
  if (leaf.env !== undefined) checkName('the name of a variable', leaf.env)
  checkUnique(names, dashed)
}

export function leaf<A>(
  kind: Leaf['kind'],
  name: string,
  codec: AnyCodec,
  options: FlagOptions<unknown> & ToggleOptions & ArgumentOptions,
): Schema<A> {
  checkOptions(kind, options, OPTIONS[kind])
  if (typeof codec?.decode !== 'function' || typeof codec.encode !== 'function') {
    throw new SchemaError(`${kind} ${quoted(String(name))} needs a codec, with decode and encode`)
  }
  const { implicit, aliases, ...rest } = options
  const node: Leaf = {
    _tag: 'Leaf',
    kind,
    name,
    codec,
    ...rest,
    ...(aliases !== undefined && { aliases: snapshot(aliases) }),
    ...(implicit !== undefined && { implicit: snapshot({ value: implicit }) }),
  }
  if (kind !== 'argument') checkFlagNames(node)
  else if (typeof name !== 'string' || name.trim() === '' || escape(name) !== name) {
    throw new SchemaError(`${quoted(String(name))} cannot name an argument: use a word such as FILE`)
  }
  return typed(node)
}

/** A required flag with a value. When it is repeated the last wins, and each must decode. */
export const flag = <A, const Implicit extends A = A>(
  name: string,
  codec: ValueCodec<A>,
  options: FlagOptions<Implicit> = {},
): Schema<A> => leaf('flag', name, erase(codec), options)

/** A flag that is true when it stands and false when it does not. It takes a value only through `=`. */
export const toggle = (name: string, options: ToggleOptions = {}): Schema<boolean> =>
  leaf('toggle', name, erase(boolean), options)

/** How often a flag stood, as in `-vvv`. `--verbose=3` sets the count. */
export const counter = (name: string, options: CounterOptions = {}): Schema<number> =>
  leaf('counter', name, erase(count), options)

/** A required positional argument. */
export const argument = <A>(metavar: string, codec: ValueCodec<A>, options: ArgumentOptions = {}): Schema<A> =>
  leaf('argument', metavar, erase(codec), options)

/** A value that reads nothing. */
export const constant = <const A>(value: A): Schema<A> => typed({ _tag: 'Constant', value: snapshot(value) })
