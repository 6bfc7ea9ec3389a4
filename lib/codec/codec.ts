import { isLeft, left, type Either } from 'fp-ts/lib/Either.js'
import type { Codec } from 'io-ts/lib/Codec.js'
import * as DE from 'io-ts/lib/DecodeError.js'
import type { DecodeError } from 'io-ts/lib/Decoder.js'
import * as FS from 'io-ts/lib/FreeSemigroup.js'
import { inWords, word } from '../base/display'
import { messageOf, SchemaError } from '../base/error'
import { isListOf, isText, textOfPhrase, type Phrase } from '../base/type-checks'

/** An io-ts Codec between a word and a value, with optional extras for help and completion. */
export interface ValueCodec<A> extends Codec<string, string, A> {
  /** What stands for the value in help, such as `DURATION`. */
  readonly metavar?: string
  /** The words it accepts, for help, completion, suggestions and generators. */
  readonly choices?: ReadonlyArray<string>
  /** What it accepts, such as `an even number`. Errors about a secret say only this. */
  readonly expected?: string
  /** Some words that it accepts, such as `1.2.3`. Errors show the first, and generators draw on them. */
  readonly examples?: ReadonlyArray<string>
}

export type Decoded<A> = Either<DecodeError, A>
export type Ordered = number | bigint | Date

/** One key of `fields`. */
export interface Field {
  readonly key: string
  readonly codec: AnyCodec
  readonly optional: boolean
}

/** A codec made from another. It reads the words that `of` reads, or fewer. `baseOf` sees through it. */
export interface Derivation {
  readonly of: AnyCodec
  /** Its own result, from what `of` made of `text`. */
  readonly convert: (result: Decoded<unknown>, text: string) => Decoded<unknown>
  /** It only refuses some values of `of`, and changes none. */
  readonly keepsValues: boolean
}

/**
 * How a built-in codec is made, for the interpreters that look inside: config files, completion, generators.
 * `literal` and `named` have none, since their `choices` say all. A spread of a codec copies its shape, whatever
 * else it replaces, so only `decode` can tell whether a word is accepted.
 */
export type Shape =
  | { readonly kind: 'boolean' | 'url' | 'date' | 'number' | 'duration' | 'bytes' | 'address' | 'json' }
  | { readonly kind: 'string'; readonly nonEmpty?: true }
  /** `endings` and `foldersOnly` are for completion and help. Any text is accepted. */
  | { readonly kind: 'path'; readonly endings?: ReadonlyArray<string>; readonly foldersOnly?: true }
  /** `regex` is as the user wrote it, less the flags g and y. It must match the whole word, with or without anchors. */
  | { readonly kind: 'pattern'; readonly regex: RegExp }
  | { readonly kind: 'int'; readonly min: number; readonly max: number }
  | { readonly kind: 'bigint'; readonly min?: bigint; readonly max?: bigint }
  | { readonly kind: 'list'; readonly item: AnyCodec; readonly separator: string }
  | { readonly kind: 'pair'; readonly key: AnyCodec; readonly value: AnyCodec; readonly separator: string }
  | { readonly kind: 'union'; readonly members: ReadonlyArray<AnyCodec> }
  | { readonly kind: 'tuple'; readonly parts: ReadonlyArray<AnyCodec> }
  | { readonly kind: 'fields'; readonly fields: ReadonlyArray<Field> }
  | ({ readonly kind: 'derived' } & Derivation)
  | ({ readonly kind: 'between'; readonly min: Ordered; readonly max: Ordered } & Derivation)

export interface Described<A> extends ValueCodec<A> {
  readonly shape?: Shape & {
    /** The codec that was made with this shape. A spread of it may have another `decode`. */
    readonly original?: AnyCodec
  }
}
export type AnyCodec = Described<unknown>

/** Forgets a codec's type. The tree is untyped; the phantom type of `Schema` keeps what it holds apart. */
export const erase = <A>(codec: ValueCodec<A>): AnyCodec => codec as AnyCodec

function refuseCodec(owner: Phrase, detail: string): never {
  throw new SchemaError(`${textOfPhrase(owner)} needs a codec${detail}`)
}

/** The codec that `owner` was given, with its type forgotten. */
export function checkedCodec(owner: Phrase, codec: unknown): AnyCodec {
  const {
    decode,
    encode,
    metavar = '',
    expected = '',
    choices,
    examples,
  } = (codec ?? {}) as Readonly<Record<string, unknown>>
  if (typeof decode !== 'function' || typeof encode !== 'function') refuseCodec(owner, ', with decode and encode')
  if (
    typeof metavar !== 'string' ||
    typeof expected !== 'string' ||
    (choices !== undefined && !isListOf(choices, isText))
  ) {
    refuseCodec(owner, ' whose metavar, expected and choices are text')
  }
  if (examples !== undefined && !isListOf(examples, isText)) refuseCodec(owner, ' whose examples are an array of words')
  return codec as AnyCodec
}

// @__NO_SIDE_EFFECTS__
export function builtIn<A>(codec: Described<A>): ValueCodec<A> {
  if (codec.shape === undefined) return Object.freeze(codec)
  const made = { ...codec, shape: { ...codec.shape } }
  Object.freeze(Object.defineProperty(made.shape, 'original', { value: made }))
  return Object.freeze(made)
}

/** What an error says besides, so that its reason reads well. io-ts ignores it. */
export interface Detail {
  /** The alternatives that make up what was expected, such as `true` and `false`. */
  readonly options?: ReadonlyArray<string>
  /** The text is near to the right form, and this is wrong with it, such as `needs a unit`. */
  readonly complaint?: string
  /** The error is about this part of the value. */
  readonly part?: ValuePart
}

/** An item of a list, a side of a pair, or a field. */
export interface ValuePart {
  /** Such as `item 2`. */
  readonly name: string
  /** There is none for an array or a table of a config file. */
  readonly text: string | undefined
  /** The text that it was cut from, if it was cut from one. */
  readonly whole?: string | undefined
  /** The codec that refused it. */
  readonly codec: Pick<AnyCodec, 'choices' | 'examples' | 'shape'>
}

/** Fails with what was expected, as io-ts's `failure` does, without loading its Decoder module. */
export const expecting = (text: string, expected: string, detail?: Detail): Decoded<never> =>
  left(FS.of({ ...DE.leaf(text, expected), ...detail }))

/** Fails for a text that has the right form but for one thing, such as `a unit`. */
export const needing = (text: string, needed: string): Decoded<never> =>
  expecting(text, needed, { complaint: `needs ${needed}` })

/** Fails with the words that would do. */
export function expectingOneOf(text: string, words: ReadonlyArray<string>): Decoded<never> {
  const options = words.map(word)
  return expecting(text, inWords(options, 'or'), { options })
}

/** Fails with a message that is shown as it is, as io-ts's `withMessage` does. */
export const refusing = (text: string, message: string, detail?: Detail): Decoded<never> =>
  left(FS.of({ ...DE.wrap(message, FS.of(DE.leaf(text, message))), ...detail }))

/** Says which part of a value a failure is about. */
export const inPart = <A>(part: ValuePart, result: Decoded<A>): Decoded<A> =>
  isLeft(result) ? left(FS.of({ ...DE.key(part.name, DE.required, result.left), part })) : result

/** `an integer, true or false`. Where one has a comma or an `or` of its own, each gets an `or`. */
export function anyOf(options: ReadonlyArray<string>): string {
  const isNested = options.length > 1 && options.some((option) => /, | or /.test(option))
  return isNested ? options.join(', or ') : inWords(options, 'or')
}

/** Runs a user's codec, which may throw. */
export function attempt(codec: AnyCodec, text: string): Decoded<unknown> {
  try {
    return codec.decode(text)
  } catch (thrown) {
    return refusing(text, messageOf(thrown))
  }
}

/** Decodes `text`, which was cut from `whole`. */
export const decodePart = (name: string, codec: AnyCodec, text: string, whole: string): Decoded<unknown> =>
  inPart({ name, text, whole, codec }, attempt(codec, text))

/** Whether its shape tells how it decodes, which it does not for a spread with a `decode` of the user's own. */
export const isAsMade = ({ shape, decode }: AnyCodec): boolean => shape?.original?.decode === decode

/** How a codec is made from another, if it is. */
export const derivationOf = ({ shape }: Pick<AnyCodec, 'shape'>): Derivation | undefined =>
  shape !== undefined && 'convert' in shape ? shape : undefined

/**
 * The codec beneath every `refineCodec`, `imapCodec`, `composeCodec` and `between`. Its shape tells the form of the
 * words.
 */
export function baseOf(codec: AnyCodec): AnyCodec {
  const derivation = derivationOf(codec)
  return derivation === undefined ? codec : baseOf(derivation.of)
}
