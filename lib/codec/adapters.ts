import type { Type } from 'io-ts'
import { isRight, right } from 'fp-ts/lib/Either.js'
import { checkKind, FUNCTION } from '../base/kinds'
import { builtIn, checkedCodec, expecting, refusing, type ValueCodec } from './codec'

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
interface StandardSchema<A> {
  readonly '~standard': {
    readonly validate: (value: unknown) => Outcome | Promise<Outcome>
    readonly types?: { readonly output: A } | undefined
  }
}

/** `instanceof` would miss a promise of another realm or library. */
const isPending = (result: Outcome | PromiseLike<Outcome>): result is PromiseLike<Outcome> =>
  'then' in result && typeof result.then === 'function'

/** A field or an item, named as in the errors of io-ts codecs. */
function nameOf(step: Step): string {
  const key = typeof step === 'object' && step !== null ? step.key : step
  return typeof key === 'number' ? `item ${key + 1}` : String(key)
}

const describe = ({ path, message }: Issue): string => [...Array.from(path ?? [], nameOf), message].join(': ')

/** A synchronous zod, valibot or arktype schema that reads text, and the way back to text. */
export function fromStandardSchema<A>(schema: StandardSchema<A>, encode: (value: A) => string): ValueCodec<A> {
  checkKind('the schema of fromStandardSchema', schema, [
    () => schema?.['~standard'] !== undefined,
    'a Standard Schema',
  ])
  checkKind('the second input of fromStandardSchema', encode, FUNCTION)
  return builtIn<A>({
    decode: (text) => {
      const result = schema['~standard'].validate(text)
      if (isPending(result)) {
        // Nothing waits for it, so a rejection must not end the process.
        Promise.resolve(result).catch(() => undefined)
        return refusing(text, 'its schema is asynchronous, and parsing is not')
      }
      if (!result.issues) return right(result.value as A)
      return refusing(text, Array.from(result.issues, describe).join('; ') || 'its schema refuses it')
    },
    encode,
  })
}
