// The branches of a `oneOf`, with their selectors.
import { isFallback, membersOf, ownMembers, type Member, type Step } from '../../schema/members'
import type { Node, Of } from '../../schema/tree'
import type { Scope } from './scope'
import { selectorOf, type Selector } from './selectors'

/** The members of which one must be given for a step to be taken. Undefined if it is taken without any. */
export function choosersOf(scope: Scope, step: Step): ReadonlyArray<Member> | undefined {
  if (isFallback(step)) return membersOf(step.node)
  if (step._tag !== 'Branch' || step.of._tag !== 'OneOf') return undefined
  const own = branchesOf(scope, step.of).find(({ tag }) => tag === step.key)?.own ?? []
  return own.length === 0 ? undefined : own.map(({ member }) => member)
}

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
