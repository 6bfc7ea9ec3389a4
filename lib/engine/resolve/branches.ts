// Which branches of a `oneOf` the inputs select, or leave open.
import { childrenOf } from '../../schema/members'
import type { Node } from '../../schema/tree'
import { byPlace } from '../scan/records'
import { branchesOf, hasSlot, type Branch } from '../scope/branches'
import type { Scope, Slot } from '../scope/scope'
import type { Selector } from '../scope/selectors'
import { isSetting, type Entry, type Inputs } from '../sources/inputs'
import { isPresent } from './presence'
import type { Undone } from './resolution'

/** The source that gave a slot; argv is above all others. */
export const rankOf = ({ id }: Selector, { origins }: Inputs): number => origins[id]?.rank ?? Infinity

export interface Selection {
  readonly branch: Branch
  readonly selector: Selector
}

/** The branches with one of their own flags present, in the highest source that has any. */
export function selectedBranches(branches: ReadonlyArray<Branch>, inputs: Inputs): Array<Selection> {
  let best: Array<Selection> = []
  let top = -Infinity
  for (const branch of branches) {
    for (const selector of branch.own) {
      const rank = rankOf(selector, inputs)
      if (rank < top || !isPresent(selector, inputs)) continue
      if (rank > top) best = []
      top = rank
      if (best.at(-1)?.branch !== branch) best.push({ branch, selector })
    }
  }
  return best
}

/** The branch whose own flag comes last in argv. */
export function lastSelected(branches: ReadonlyArray<Branch>, inputs: Inputs): Selection | undefined {
  const given = branches.flatMap((branch) =>
    branch.own.flatMap((selector) => {
      const occurrence = inputs.given[selector.id]?.at(-1)
      return occurrence === undefined || isSetting(occurrence) || !isPresent(selector, inputs)
        ? []
        : [{ branch, selector, occurrence }]
    }),
  )
  return given.sort((a, b) => byPlace(a.occurrence, b.occurrence)).at(-1)
}

/** The branches that have every flag given so far; all of them if none does. */
export function stillOpen(branches: ReadonlyArray<Branch>, inputs: Inputs): ReadonlyArray<Branch> {
  const given = branches.flatMap(({ all }) => all).filter((selector) => isPresent(selector, inputs))
  const open = branches.filter((branch) => given.every(({ id }) => hasSlot(branch, id)))
  return open.length > 0 ? open : branches
}

/** Whether a slot is only in branches of a `oneOf` that another branch has won over. It runs no function of the schema. */
export function hasLost(inputs: Inputs, { id, scope, member }: Slot): boolean {
  const losesIn = (node: Node): boolean => {
    if (node._tag !== 'OneOf') return childrenOf(node).some(losesIn)
    const branches = branchesOf(scope, node)
    const selections = selectedBranches(branches, inputs)
    const winner = selections.length > 1 && node.lastWins ? lastSelected(branches, inputs) : selections[0]
    if (winner === undefined || !branches.some((branch) => hasSlot(branch, id))) return false
    return !hasSlot(winner.branch, id) || losesIn(winner.branch.node)
  }
  return member.inChoice && losesIn(scope.node)
}

function ruledOutIn(inputs: Inputs, scope: Scope, node: Node): Array<number> {
  const below = childrenOf(node).flatMap((child) => ruledOutIn(inputs, scope, child))
  if (node._tag !== 'OneOf' || node.lastWins) return below
  const branches = branchesOf(scope, node)
  const open = stillOpen(branches, inputs)
  const ids = branches.flatMap(({ all }) => all.map(({ id }) => id))
  return [...below, ...ids.filter((id) => !open.some((branch) => hasSlot(branch, id)))]
}

/** The slots that what is given rules out, through `oneOf`. */
export const ruledOut = (inputs: Inputs): ReadonlySet<number> =>
  new Set(inputs.scope.chain.flatMap((scope) => ruledOutIn(inputs, scope, scope.node)))

export function withoutUndone(inputs: Inputs, undone: ReadonlyArray<Undone>): Inputs {
  const given = [...inputs.given]
  for (const { id, count } of undone) {
    if (count > 0) given[id] = count === given[id]?.length ? undefined : given[id]?.slice(count)
  }
  return { ...inputs, given }
}

/** The slots that the words of a command, and of those above it, rule out. */
export function ruledOutByPath(scope: Scope): ReadonlySet<number> {
  const given: Array<ReadonlyArray<Entry>> = []
  scope.chain.slice(0, -1).forEach(({ commandId }, index) => {
    given[commandId] = [{ flag: '', text: scope.path[index], at: index, index, start: 0 }]
  })
  return ruledOut({ scope, given, origins: [], faults: [] })
}
