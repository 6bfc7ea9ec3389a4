import { isRight, left, right } from 'fp-ts/lib/Either.js'
import type { Type } from 'io-ts'
import * as DE from 'io-ts/lib/DecodeError.js'
import type { DecodeError } from 'io-ts/lib/Decoder.js'
import * as FS from 'io-ts/lib/FreeSemigroup.js'
import { isObject } from '../base/data'
import { messageOf } from '../base/error'
import { checkType, FUNCTION } from '../base/type-checks'
import { builtIn, checkedCodec, expecting, refusing, type Decoded, type ValueCodec } from './codec'

/** A classic io-ts `Type` that reads and writes text, such as those of io-ts-types. */
export function fromType<A, O extends string>(type: Type<A, O, unknown> | Type<A, O, string>): ValueCodec<A> {
  checkedCodec('fromType', type)
  return builtIn<A>({
    decode: (text) => {
      const result = type.decode(text)
      if (isRight(result)) return result
      const message = result.left.find((error) => error.message !== undefined)?.message
      return message === undefined ? expecting(text, type.name) : refusing(text, message)
    },
    encode: (value) => type.encode(value),
  })
}

type Step = PropertyKey | { readonly key: unknown }

interface Issue {
  readonly message: string
  readonly path?: ReadonlyArray<Step> | null | undefined
}

interface Outcome {
  readonly value?: unknown
  readonly issues?: ReadonlyArray<Issue> | null | undefined
}

/** The part of the Standard Schema interface that is used here. */
export interface StandardSchema<A> {
  readonly '~standard': {
    readonly validate: (value: unknown) => Outcome | Promise<Outcome>
    readonly vendor?: string | undefined
    readonly types?: { readonly output: A } | undefined
  }
}

/** `instanceof` would miss a promise of another realm or library. */
const isPending = (result: Outcome | PromiseLike<Outcome>): result is PromiseLike<Outcome> =>
  'then' in result && typeof result.then === 'function'

/** An issue as io-ts would report it. */
function errorOf({ path, message }: Issue): DecodeError {
  const under = (inner: DecodeError, step: Step): DecodeError => {
    const key = typeof step === 'object' && step !== null ? step.key : step
    return FS.of(typeof key === 'number' ? DE.index(key, DE.required, inner) : DE.key(String(key), DE.required, inner))
  }
  return Array.from(path ?? []).reduceRight(under, FS.of(DE.wrap(message, FS.of(DE.leaf(undefined, message)))))
}

const ASYNCHRONOUS = 'its schema is asynchronous, and parsing is not'

/** zod answers with a promise whenever a function of the schema throws. Its own `safeParse` tells the two apart. */
function whyPending(schema: StandardSchema<unknown>, input: unknown): string {
  if (schema['~standard'].vendor !== 'zod') return ASYNCHRONOUS
  const zod = schema as { readonly safeParse?: (value: unknown) => unknown }
  try {
    zod.safeParse?.(input)
    return ASYNCHRONOUS
  } catch (thrown) {
    const message = messageOf(thrown)
    return message.includes('during synchronous parse') ? ASYNCHRONOUS : message
  }
}

export const isStandardSchema = (value: unknown): value is StandardSchema<unknown> =>
  (value as Partial<StandardSchema<unknown>> | undefined)?.['~standard'] !== undefined

/** What a schema makes of `input`, which was read from `text`. */
export function validated<A>(schema: StandardSchema<A>, input: unknown, text: string): Decoded<A> {
  const result = schema['~standard'].validate(input)
  if (isPending(result)) {
    // Nothing waits for it, so a rejection must not end the process.
    Promise.resolve(result).catch(() => undefined)
    return refusing(text, whyPending(schema, input))
  }
  if (!result.issues) return right(result.value as A)
  const errors = Array.from(result.issues, errorOf)
  if (errors.length === 0) return refusing(text, 'its schema refuses it')
  return left(errors.reduce((all, error) => FS.concat(all, error)))
}

function encodeScalar(value: unknown): string {
  if (isObject(value)) throw new TypeError('fromStandardSchema needs a function that encodes its value')
  return String(value)
}

/** A synchronous zod, valibot or arktype schema that reads text, and gives a string, a number, a bigint or a boolean. */
export function fromStandardSchema<A extends string | number | bigint | boolean>(
  schema: StandardSchema<A>,
): ValueCodec<A>
/** A synchronous zod, valibot or arktype schema that reads text, and the way back to text. */
export function fromStandardSchema<A>(schema: StandardSchema<A>, encode: (value: A) => string): ValueCodec<A>
export function fromStandardSchema<A>(
  schema: StandardSchema<A>,
  encode: (value: A) => string = encodeScalar,
): ValueCodec<A> {
  checkType('the schema of fromStandardSchema', schema, [isStandardSchema, 'a Standard Schema'])
  checkType('the second input of fromStandardSchema', encode, FUNCTION)
  return builtIn<A>({ decode: (text) => validated(schema, text, text), encode })
}
