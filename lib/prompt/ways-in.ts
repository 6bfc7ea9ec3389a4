// Which flags to offer when no branch of a `oneOf` is taken. An error names one for each branch; a user who is asked
// must be able to pick any way in.
import type { Branch } from '../engine/scope/branches'
import type { Selector } from '../engine/scope/selectors'
import { isFallback, isLeaf, isRequired, keyOf, ownMembers, type Member } from '../schema/members'

/** Whether `other` must be given once `member` is. */
function needs(member: Member, other: Member): boolean {
  const conditions = other.trail.filter((step) => step._tag === 'Branch' || isFallback(step))
  const isRequiredThere = isRequired({ ...other, optional: false, inChoice: false })
  return isRequiredThere && conditions.every((step) => member.trail.includes(step))
}

/** Whether a member leads into each inner branch that it is in. One that such branches share leads into none. */
function isDecisive({ target, trail }: Member): boolean {
  return trail.every((step) => {
    if (step._tag !== 'Branch' || step.of._tag !== 'OneOf') return true
    const own = ownMembers(step.of)[step.of.branches.findIndex(([tag]) => tag === step.key)] ?? []
    const isFallbackBranch = own.length === 0
    return isFallbackBranch || own.some((member) => keyOf(member.target) === keyOf(target))
  })
}

/** One selector for each way into a branch. A flag that needs another is left out, since the other leads there too. */
function waysInto(branch: Branch): Array<Selector> {
  const own = branch.own.filter(({ member }) => isDecisive(member))
  return own.filter(({ member }, at) => {
    const comesFirst = ({ member: other }: Selector, otherAt: number): boolean =>
      needs(member, other) && (otherAt < at || !needs(other, member))
    return !own.some(comesFirst)
  })
}

/** Hidden flags are offered only if there are no others. */
export function flagsToOffer(branches: ReadonlyArray<Branch>): Array<Selector> {
  const all = [...new Map(branches.flatMap(waysInto).map((selector) => [selector.id, selector])).values()]
  const visible = all.filter(({ member }) => !isLeaf(member) || !member.target.hidden)
  return visible.length > 0 ? visible : all
}
