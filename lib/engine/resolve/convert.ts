// Running the schema's own functions, which may throw.
import { isRight, left, right, type Either } from 'fp-ts/lib/Either.js'
import type { DecodeError } from 'io-ts/lib/Decoder.js'
import type { Of } from '../../schema/tree'
import type { Scope } from '../scope/scope'
import type { Entry } from '../sources/inputs'
import { fail, FAILED, subjectOf, type ResolveState } from './resolution'

/** Passes a value through `map`, `imap`, `compose` or `refine`. `item` is its entry, if it is one item of a list. */
export type Converter = (state: ResolveState, value: unknown, item?: Entry) => unknown

export function compileConverter(scope: Scope, node: Of<'Map' | 'Compose' | 'Refine'>): Converter {
  return (state, value, item) => {
    if (value === FAILED) return FAILED
    try {
      if (node._tag === 'Map') return node.to(value)
      const result = node._tag === 'Compose' ? node.to(value) : refined(node, value)
      if (isRight(result)) return result.right
      return fail(state, { _tag: 'Refused', subject: subjectOf(scope, node, item), rule: result.left })
    } catch (thrown) {
      return fail(state, { _tag: 'Threw', subject: subjectOf(scope, node, item), thrown })
    }
  }
}

const refined = ({ predicate, message }: Of<'Refine'>, value: unknown): Either<string | DecodeError, unknown> =>
  predicate(value) ? right(value) : left(message)
