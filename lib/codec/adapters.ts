import type { Type } from 'io-ts'
import { isRight, right } from 'fp-ts/lib/Either.js'
import { builtIn, expecting, refusing, type ValueCodec } from './codec'

/** A classic io-ts `Type` that reads and writes text, such as those of io-ts-types. */
export function fromType<A, O extends string>(type: Type<A, O, unknown> | Type<A, O, string>): ValueCodec<A> {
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

interface Outcome {
  readonly value?: unknown
  readonly issues?: ReadonlyArray<{ readonly message: string }> | undefined
}

/** The part of the Standard Schema interface that is used here. */
interface StandardSchema<A> {
  readonly '~standard': {
    readonly validate: (value: unknown) => Outcome | Promise<Outcome>
    readonly types?: { readonly output: A } | undefined
  }
}

/** A synchronous zod, valibot or arktype schema that reads text, and the way back to text. */
export function fromStandardSchema<A>(schema: StandardSchema<A>, encode: (value: A) => string): ValueCodec<A> {
  return builtIn<A>({
    decode: (text) => {
      const result = schema['~standard'].validate(text)
      if (result instanceof Promise) {
        // Nothing waits for it, so a rejection must not end the process.
        result.catch(() => undefined)
        return refusing(text, 'its schema is asynchronous, and parsing is not')
      }
      if (result.issues === undefined) return right(result.value as A)
      return refusing(text, Array.from(result.issues, (issue) => issue.message).join('; '))
    },
    encode,
  })
}
