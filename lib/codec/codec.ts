import type { Codec } from 'io-ts/lib/Codec.js'
import type { DecodeError } from 'io-ts/lib/Decoder.js'
import * as DE from 'io-ts/lib/DecodeError.js'
import * as FS from 'io-ts/lib/FreeSemigroup.js'
import { left, type Either } from 'fp-ts/lib/Either.js'
import { SchemaError } from '../base/error'
import { isListOf, isText } from '../base/kinds'
import { messageOf } from './reason'

/** An io-ts Codec between a word and a value, with optional extras for help and completion. */
export interface ValueCodec<A> extends Codec<string, string, A> {
  /** What stands for the value in help, such as `DURATION`. */
  readonly metavar?: string
  /** The words it accepts, for help, completion, suggestions and generators. */
  readonly choices?: ReadonlyArray<string>
  /** What it accepts, such as `an even number`. Errors about a secret say only this. */
  readonly expected?: string
}

export type Decoded<A> = Either<DecodeError, A>
export type Ordered = number | bigint | Date

/** How a built-in codec is made, for the interpreters that look inside: config files, completion, generators. */
export type Shape =
  | { readonly kind: 'string' | 'path' | 'boolean' | 'url' | 'date' | 'number' | 'duration' | 'bytes' }
  | { readonly kind: 'int'; readonly min: number; readonly max: number }
  | { readonly kind: 'bigint'; readonly min?: bigint; readonly max?: bigint }
  | { readonly kind: 'between'; readonly min: Ordered; readonly max: Ordered; readonly of: AnyCodec }
  | { readonly kind: 'list'; readonly item: AnyCodec; readonly separator: string }
  | { readonly kind: 'pair'; readonly key: AnyCodec; readonly value: AnyCodec; readonly separator: string }
  | { readonly kind: 'union'; readonly members: ReadonlyArray<AnyCodec> }
  | { readonly kind: 'tuple'; readonly parts: ReadonlyArray<AnyCodec> }
  | { readonly kind: 'json' }

export interface Described<A> extends ValueCodec<A> {
  readonly shape?: Shape
}
export type AnyCodec = Described<unknown>

/** Forgets a codec's type. The tree is untyped; the phantom type of `Schema` keeps what it holds apart. */
export const erase = <A>(codec: ValueCodec<A>): AnyCodec => codec as AnyCodec

/** The codec that `owner` was given, with its type forgotten. */
export function checkedCodec(owner: string, codec: unknown): AnyCodec {
  const {
    decode,
    encode,
    metavar = '',
    expected = '',
    choices = [],
  } = (codec ?? {}) as Readonly<Record<string, unknown>>
  if (typeof decode !== 'function' || typeof encode !== 'function') {
    throw new SchemaError(`${owner} needs a codec, with decode and encode`)
  }
  if (!isText(metavar) || !isText(expected) || !isListOf(choices, isText)) {
    throw new SchemaError(`${owner} needs a codec whose metavar, expected and choices are text`)
  }
  return codec as AnyCodec
}

// @__NO_SIDE_EFFECTS__
export function builtIn<A>(codec: Described<A>): ValueCodec<A> {
  Object.freeze(codec.shape)
  return Object.freeze(codec)
}

/** Fails with what was expected, as io-ts's `failure` does, without loading its Decoder module. */
export const expecting = (text: string, expected: string): Decoded<never> => left(FS.of(DE.leaf(text, expected)))

/** Fails with a message that is shown as it is, as io-ts's `withMessage` does. */
export const refusing = (text: string, message: string): Decoded<never> =>
  left(FS.of(DE.wrap(message, FS.of(DE.leaf(text, message)))))

/** Says which part of a value an error is about. */
export const inPart = (part: string, error: DecodeError): Decoded<never> =>
  left(FS.of(DE.key(part, DE.required, error)))

/** Runs a user's codec, which may throw. */
export function attempt(codec: AnyCodec, text: string): Decoded<unknown> {
  try {
    return codec.decode(text)
  } catch (thrown) {
    return refusing(text, messageOf(thrown))
  }
}
