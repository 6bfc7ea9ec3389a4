// Running the schema's own functions, which may throw.
import { membersOf } from '../schema/members'
import type { Of } from '../schema/tree'
import type { Scope } from '../scope/scope'
import type { Entry } from '../sources/inputs'
import { fail, FAILED, type Fold, type Subject } from './resolution'

/** Passes a value through `map`, `imap` or `refine`. `item` is its entry, if it is one item of a list. */
export type Converter = (fold: Fold, value: unknown, item?: Entry) => unknown

export function compileConverter(scope: Scope, node: Of<'Map' | 'Refine'>): Converter {
  const subject = (item: Entry | undefined): Subject => ({ scope, members: membersOf(node), item })
  return (fold, value, item) => {
    if (value === FAILED) return FAILED
    try {
      if (node._tag === 'Map') return node.to(value)
      return node.predicate(value) ? value : fail(fold, { _tag: 'Refused', subject: subject(item), rule: node.message })
    } catch (thrown) {
      return fail(fold, { _tag: 'Threw', subject: subject(item), thrown })
    }
  }
}
