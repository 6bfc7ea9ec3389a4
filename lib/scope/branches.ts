// The branches of a `oneOf`, with their selectors.
import { membersOf, ownMembers } from '../schema/members'
import type { Node, Of } from '../schema/tree'
import type { Scope } from './scope'
import { selectorOf, type Selector } from './selectors'

export interface Branch {
  readonly tag: string
  readonly node: Node
  readonly all: ReadonlyArray<Selector>
  /** What no other branch has. */
  readonly own: ReadonlyArray<Selector>
}

export function branchesOf(scope: Scope, choice: Of<'OneOf'>): Array<Branch> {
  const own = ownMembers(choice)
  return choice.branches.map(([tag, node], index) => ({
    tag,
    node,
    all: membersOf(node).map((member) => selectorOf(scope, member, true)),
    own: (own[index] ?? []).map((member) => selectorOf(scope, member, true)),
  }))
}

export const hasSlot = ({ all }: Branch, id: number): boolean => all.some((one) => one.id === id)
