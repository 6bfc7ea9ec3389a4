// The selectors of a group or a branch: the members that select it by being given. These tables hold nothing of any one parse.
import { isRequired, membersOf, ownDefault, ownMembers, type Member } from '../schema/members'
import type { Node, Of } from '../schema/tree'
import { idOf } from './navigate'
import type { Scope } from './scope'

/** A member that selects its group or branch when it is given. */
export interface Selector {
  readonly id: number
  readonly member: Member
  /** The value that does not count as present, if there is one: the default of a toggle or counter. */
  readonly offValue: unknown
}

function offValueOf(member: Member): unknown {
  const { target } = member
  if (target._tag !== 'Leaf' || (target.kind !== 'toggle' && target.kind !== 'counter')) return undefined
  const absent = target.kind === 'toggle' ? false : 0
  const offValue = ownDefault(member)?.value ?? absent
  // A counter counts from zero whatever its default, so only zero can be off.
  return target.kind === 'counter' && offValue !== 0 ? undefined : offValue
}

const selector = (scope: Scope, member: Member, mayBeOff: boolean): Selector => ({
  id: idOf(scope, member),
  member,
  offValue: mayBeOff ? offValueOf(member) : undefined,
})

export const selectorsOf = (scope: Scope, node: Node): Array<Selector> =>
  membersOf(node).map((member) => selector(scope, member, member.inChoice))

/** What shows that a group is given. `--no-tls` alone leaves an optional group absent, rather than ask for `--cert`. */
export function groupSelectors(scope: Scope, { _tag, node }: Of<'Default' | 'Optional'>): Array<Selector> {
  const members = membersOf(node)
  const mayBeOff = _tag === 'Optional' && members.some(isRequired)
  return members.map((member) => selector(scope, member, mayBeOff || member.inChoice))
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
    all: membersOf(node).map((member) => selector(scope, member, true)),
    own: (own[index] ?? []).map((member) => selector(scope, member, true)),
  }))
}

export const hasSlot = ({ all }: Branch, id: number): boolean => all.some((one) => one.id === id)
