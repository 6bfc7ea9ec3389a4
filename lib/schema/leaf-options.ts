// The options of flags and arguments.
import type { ReadonlyNonEmptyArray } from 'fp-ts/lib/ReadonlyNonEmptyArray.js'
import type { Preset } from './forms'

/** A word to offer when the user presses Tab. */
export type Candidate = string | { readonly value: string; readonly description?: string }

/** Lists the words that could follow `prefix`. Those that do not start with it are left out for you. */
export type Completer = (prefix: string) => ReadonlyArray<Candidate> | Promise<ReadonlyArray<Candidate>>

/** As `Completer`, and it is told what the line holds so far: by flag name, the texts typed, secrets left out. */
export type LineCompleter = (
  prefix: string,
  line: { readonly given: Readonly<Record<string, ReadonlyArray<string>>> },
) => ReturnType<Completer>

interface CommonOptions {
  /** What help says about it. */
  readonly description?: string
  /** Leaves it out of help, manuals, suggestions and completion. */
  readonly hidden?: boolean
  /** It still works, and `runner` warns. A string says what to use instead. */
  readonly deprecated?: boolean | string
  /** What help shows in place of its default, such as `the number of CPUs`. */
  readonly defaultText?: string
}

interface ValueOptions<Default> {
  /** Its value when it is not given, as with `withDefault`. */
  readonly default?: Default | undefined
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
  /** Names that it had before. They still work, with a warning, and show nowhere. */
  readonly formerly?: ReadonlyArray<string>
  /** With `false`, no config file can set it. */
  readonly config?: boolean
  /** The environment variable that it reads. */
  readonly env?: string
  /** With `false`, it has the variable and the keys that it would have if the program were not `scoped`. */
  readonly scoped?: boolean
  /** Beside `commands`: it is valid only before the command word, so commands may reuse its names. */
  readonly local?: boolean
}

/** The options of `toggle`. */
export interface ToggleOptions extends CounterOptions {
  /** Its value when it is not given, as with `withDefault`. */
  readonly default?: boolean | undefined
  /** Adds `--no-name`. */
  readonly negatable?: boolean
  /** The user must pass it to use the other flags of its group or branch. */
  readonly required?: boolean
}

/** The options of `tuple`. */
export interface TupleOptions<A> extends CounterOptions, ValueOptions<A> {
  /** What stands for the values in help. */
  readonly metavar?: string
}

/** The options of `flag`. */
export interface FlagOptions<A, Default = A> extends TupleOptions<Default> {
  /** The value of the bare flag. Another value then comes only through `=`, or as `takes` says. */
  readonly implicit?: A
  /**
   * With `implicit`, `'attached'` takes the rest of a short's word (`-uno`), and `'optional'` that or a plain word
   * after it. Inside `many`, `'several'` takes every plain word after the first.
   */
  readonly takes?: 'attached' | 'optional' | 'several'
  /** Inside `many`: splits each value, and the variable, at this text. With `false` the variable stays whole. */
  readonly split?: string | false
}

/** The options of `argument`. */
export interface ArgumentOptions<A = never> extends CommonOptions, ValueOptions<A> {
  /** From its first word on, nothing is a flag. */
  readonly passthrough?: boolean
  /** It takes only words after the first `--`, and the other arguments only words before it. */
  readonly afterDashes?: boolean
}

interface SettingOptions {
  /** With `false`, it is a setting with no flag: only a variable or a config file gives it. */
  readonly argv?: boolean
}

/** What `flag` takes besides `FlagOptions`. */
interface MoreFlagOptions<A> extends SettingOptions {
  /**
   * With `implicit`, `'attached'` takes the rest of a short's word (`-uno`), `'optional'` that or a plain word after it,
   * and `'valid'` that word only if the codec accepts it. Inside `many`, `'several'` takes every plain word that follows.
   */
  readonly takes?: FlagOptions<A>['takes'] | 'valid'
  /** Bare flags that give this one a fixed value, as `--silent` gives `--loglevel silent`. */
  readonly presets?: ReadonlyArray<Preset<A>>
  /** A dash and digits is this flag, as in `head -20`. */
  readonly digits?: boolean
  /** For a `pair`: with `':'`, `--define:KEY=VALUE` and `--define:KEY VALUE` work too. */
  readonly keyed?: string
}

export type AcceptedFlagOptions<Implicit, Default, Fixed> = Omit<Accepted<FlagOptions<Implicit, Default>>, 'takes'> &
  MoreFlagOptions<Fixed>

export type AcceptedToggleOptions = Accepted<ToggleOptions> &
  SettingOptions & {
    /** With `'valid'`, it takes the next word if that is `true` or `false`. */
    readonly takes?: 'valid'
  }

/** The options of `rest`. */
export interface RestOptions<A> extends TupleOptions<ReadonlyNonEmptyArray<A>> {
  /** The word that ends it, such as `;`. Without one, it takes the rest of the line. */
  readonly until?: string
}

interface WiderOptions {
  /** The variable that it reads; of several, the first that is set. With `false`, none, even under `envPrefix`. */
  readonly env?: string | ReadonlyArray<string> | false
  /** Lists values when the user presses Tab. */
  readonly complete?: LineCompleter
}

/** Options as a constructor takes them. The named types are narrower, since programs read them too. */
export type Accepted<Options> = Omit<Options, keyof WiderOptions> &
  Pick<WiderOptions, 'env' | (keyof Options & 'complete')>

export type LeafOptions = Omit<
  AcceptedFlagOptions<unknown, unknown, unknown> & Accepted<ToggleOptions & ArgumentOptions>,
  'default'
> & {
  default?: unknown
}

/** The options that a leaf holds as they are. The others make its form, or a wrapper around it. */
export type KeptOptions = Omit<Accepted<TupleOptions<unknown>>, 'default'> & SettingOptions
