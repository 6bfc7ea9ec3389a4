// How `unparse` gives up.
import { unique } from '../base/data'
import { inWords } from '../base/display'
import { slotsOf } from '../engine/scope/navigate'
import type { Scope } from '../engine/scope/scope'
import { membersOf } from '../schema/members'
import type { Node } from '../schema/tree'

/** Why no argv gives a config. `name` is the flag or argument at fault, the first one if it is a group. */
export interface UnparseError {
  readonly _tag: 'Inexpressible'
  readonly name: string
  readonly message: string
}

/** Thrown within `unparse` only. */
export class Refusal extends Error {
  constructor(readonly error: UnparseError) {
    super(error.message)
  }
}

export function refuse(scope: Scope, node: Node, why: string): never {
  const slots = slotsOf(scope, membersOf(node))
  const subject =
    inWords(unique(slots.map(({ label }) => label)), 'and') || (scope.commands.size > 0 ? 'the command' : 'a constant')
  throw new Refusal({
    _tag: 'Inexpressible',
    name: slots[0]?.leaf.name ?? '',
    message: `cannot write ${subject}: ${why}`,
  })
}

/** Undefined if `make` is refused. */
export function unlessRefused<A>(make: () => A): A | undefined {
  try {
    return make()
  } catch (thrown) {
    if (thrown instanceof Refusal) return undefined
    throw thrown
  }
}
