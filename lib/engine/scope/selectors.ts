// The selectors of a group or a branch: the members that select it by being given. These tables hold nothing of any one
// parse.
import { isRequired, membersOf, ownDefault, type Member } from '../../schema/members'
import type { Node, Of } from '../../schema/tree'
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

export const selectorOf = (scope: Scope, member: Member, mayBeOff: boolean): Selector => ({
  id: idOf(scope, member),
  member,
  offValue: mayBeOff ? offValueOf(member) : undefined,
})

export const selectorsOf = (scope: Scope, node: Node): Array<Selector> =>
  membersOf(node).map((member) => selectorOf(scope, member, member.inChoice))

/** What shows that a group is given. `--no-tls` alone leaves an optional group absent, rather than ask for `--cert`. */
export function groupSelectors(scope: Scope, { _tag, node }: Of<'Default' | 'Optional'>): Array<Selector> {
  const members = membersOf(node)
  const mayBeOff = _tag === 'Optional' && members.some(isRequired)
  return members.map((member) => selectorOf(scope, member, mayBeOff || member.inChoice))
}
