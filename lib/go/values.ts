import { isLeft, right } from 'fp-ts/lib/Either.js'
import { checkType, TEXT } from '../base/type-checks'
import { string as text } from '../codec/built-in/string'
import { builtIn, checkedCodec, erase, type ValueCodec } from '../codec/codec'
import { argument, flag } from '../schema/constructors/flags'
import { leaf, TOGGLE } from '../schema/constructors/make-leaf'
import { many, withDefault } from '../schema/constructors/wrappers'
import type { LeafOptions } from '../schema/leaf-options'
import type { Schema } from '../schema/tree'
import { printDuration, readDuration } from './duration'
import { parseError, printFloat, readFloat, readInteger } from './numbers'

const SAFE = Number.MAX_SAFE_INTEGER

const small = (metavar: string, min: number): ValueCodec<number> =>
  builtIn<number>({
    decode: (word) => {
      const result = readInteger(word, BigInt(min), BigInt(SAFE))
      return isLeft(result) ? result : right(Number(result.right))
    },
    encode: String,
    metavar,
    shape: { kind: 'int', min, max: SAFE },
  })

const large = (metavar: string, min: bigint, max: bigint): ValueCodec<bigint> =>
  builtIn<bigint>({
    decode: (word) => readInteger(word, min, max),
    encode: String,
    metavar,
    shape: { kind: 'bigint', min, max },
  })

/** The codecs of Go's values. Each reads what Go reads, fails with Go's words, and prints as Go prints. */
export const codecs: {
  readonly bool: ValueCodec<boolean>
  readonly string: ValueCodec<string>
  readonly int: ValueCodec<number>
  readonly uint: ValueCodec<number>
  readonly float64: ValueCodec<number>
  readonly int64: ValueCodec<bigint>
  readonly uint64: ValueCodec<bigint>
  readonly duration: ValueCodec<bigint>
} = Object.freeze({
  bool: builtIn<boolean>({
    decode: (word) => {
      if (/^(?:1|t|T|TRUE|true|True)$/.test(word)) return right(true)
      return /^(?:0|f|F|FALSE|false|False)$/.test(word) ? right(false) : parseError(word)
    },
    encode: String,
    shape: { kind: 'boolean' },
  }),
  string: builtIn<string>({ ...text, metavar: 'string' }),
  int: small('int', -SAFE),
  uint: small('uint', 0),
  float64: builtIn<number>({ decode: readFloat, encode: printFloat, metavar: 'float', shape: { kind: 'number' } }),
  int64: large('int', -(2n ** 63n), 2n ** 63n - 1n),
  uint64: large('uint', 0n, 2n ** 64n - 1n),
  duration: builtIn<bigint>({
    decode: readDuration,
    encode: printDuration,
    metavar: 'duration',
    shape: { kind: 'bigint', min: -(2n ** 63n), max: 2n ** 63n - 1n },
  }),
})

type Define<A> = (name: string, value: A, usage: string) => Schema<A>

const define =
  <A>(codec: ValueCodec<A>): Define<A> =>
  (name, value, usage) =>
    withDefault(value)(flag(name, codec, { description: usage }))

function described(usage: string): LeafOptions {
  checkType('the usage of a flag', usage ?? '', TEXT)
  return { description: usage }
}

/** `flag.BoolFunc`: name, codec, usage. The codec gets `true` for the bare flag, or else the text after `=`. */
export function boolFunc<A>(name: string, codec: ValueCodec<A>, usage: string): Schema<ReadonlyArray<A>> {
  const implicit = Object.freeze({ text: 'true' })
  const form = Object.freeze({ _tag: 'OptionalValue', implicit, takes: undefined, split: undefined })
  return many(leaf<A>(name, { kind: 'flag', form }, checkedCodec('boolFunc', codec), described(usage)))
}

/** `flag.Bool`: name, default, usage. It takes a value only through `=`. */
export const bool: Define<boolean> = (name, value, usage) =>
  withDefault(value)(leaf<boolean>(name, { kind: 'toggle', form: TOGGLE }, erase(codecs.bool), described(usage)))

/** `flag.String`: name, default, usage. */
export const string: Define<string> = define(codecs.string)

/** `flag.Int`: name, default, usage. An integer past 2^53 is out of range. */
export const int: Define<number> = define(codecs.int)

/** `flag.Uint`: name, default, usage. An integer past 2^53 is out of range. */
export const uint: Define<number> = define(codecs.uint)

/** `flag.Float64`: name, default, usage. */
export const float64: Define<number> = define(codecs.float64)

/** `flag.Int64`: name, default, usage. */
export const int64: Define<bigint> = define(codecs.int64)

/** `flag.Uint64`: name, default, usage. */
export const uint64: Define<bigint> = define(codecs.uint64)

/** `flag.Duration`: name, default in nanoseconds, usage. */
export const duration: Define<bigint> = define(codecs.duration)

/** `flag.Args()`: every word from the first that is no flag. */
export const args: Schema<ReadonlyArray<string>> = many(argument('ARG', text))
