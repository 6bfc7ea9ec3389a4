// Running the schema's own functions, which may throw.
import { isRight } from 'fp-ts/lib/Either.js'
import { membersOf } from '../schema/members'
import type { Of } from '../schema/tree'
import type { Scope } from '../scope/scope'
import type { Entry } from '../sources/inputs'
import { fail, FAILED, type ResolveState, type Subject } from './resolution'

/** Passes a value through `map`, `imap`, `compose` or `refine`. `item` is its entry, if it is one item of a list. */
export type Converter = (state: ResolveState, value: unknown, item?: Entry) => unknown

export function compileConverter(scope: Scope, node: Of<'Map' | 'Compose' | 'Refine'>): Converter {
  const subject = (item: Entry | undefined): Subject => ({ scope, members: membersOf(node), item })
  return (state, value, item) => {
    if (value === FAILED) return FAILED
    try {
      if (node._tag === 'Map') return node.to(value)
      if (node._tag === 'Refine') {
        return node.predicate(value)
          ? value
          : fail(state, { _tag: 'Refused', subject: subject(item), rule: node.message })
      }
      const result = node.to(value)
      return isRight(result)
        ? result.right
        : fail(state, { _tag: 'Refused', subject: subject(item), rule: result.left })
    } catch (thrown) {
      return fail(state, { _tag: 'Threw', subject: subject(item), thrown })
    }
  }
}
