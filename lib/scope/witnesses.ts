// Which slots show that a group or a branch is given. These tables hold nothing of any one parse.
import { isRequired, membersOf, ownDefault, ownMembers, type Member } from '../schema/members'
import type { Node, Of } from '../schema/tree'
import { idOf } from './navigate'
import type { Scope } from './scope'

/** A member whose presence counts. */
export interface Witness {
  readonly id: number
  readonly member: Member
  /** The value that does not count as present, if there is one: the default of a toggle or counter. */
  readonly idle: unknown
}

function idleValue(member: Member): unknown {
  const { target } = member
  if (target._tag !== 'Leaf' || (target.kind !== 'toggle' && target.kind !== 'counter')) return undefined
  const absent = target.kind === 'toggle' ? false : 0
  const idle = ownDefault(member)?.value ?? absent
  // A counter counts from zero whatever its default, so only zero can be idle.
  return target.kind === 'counter' && idle !== 0 ? undefined : idle
}

const witness = (scope: Scope, member: Member, mayIdle: boolean): Witness => ({
  id: idOf(scope, member),
  member,
  idle: mayIdle ? idleValue(member) : undefined,
})

export const witnessesOf = (scope: Scope, node: Node): Array<Witness> =>
  membersOf(node).map((member) => witness(scope, member, member.inChoice))

/** What shows that a group is given. `--no-tls` alone leaves an optional group absent, rather than ask for `--cert`. */
export function triggersOf(scope: Scope, { _tag, node }: Of<'Default' | 'Optional'>): Array<Witness> {
  const members = membersOf(node)
  const mayIdle = _tag === 'Optional' && members.some(isRequired)
  return members.map((member) => witness(scope, member, mayIdle || member.inChoice))
}

export interface Branch {
  readonly tag: string
  readonly node: Node
  readonly all: ReadonlyArray<Witness>
  /** What no other branch has. */
  readonly own: ReadonlyArray<Witness>
}

export function branchesOf(scope: Scope, choice: Of<'OneOf'>): Array<Branch> {
  const own = ownMembers(choice)
  return choice.branches.map(([tag, node], index) => ({
    tag,
    node,
    all: membersOf(node).map((member) => witness(scope, member, true)),
    own: (own[index] ?? []).map((member) => witness(scope, member, true)),
  }))
}

export const hasSlot = ({ all }: Branch, id: number): boolean => all.some((one) => one.id === id)
