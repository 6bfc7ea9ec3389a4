// What counts as given: the rule behind optional groups and `oneOf`, shared by parsing, `unparse` and completion.
import { isLeft } from 'fp-ts/lib/Either.js'
import { attempt, type Decoded } from '../codec/codec'
import { byPlace } from '../scan/records'
import { childrenOf } from '../schema/members'
import type { Leaf, Node } from '../schema/tree'
import type { Scope } from '../scope/scope'
import { branchesOf, hasSlot, type Branch, type Selector } from '../scope/selectors'
import { decodeSettingIn, isSetting, textIn, type Entry, type Inputs } from '../sources/inputs'

/** Undefined for a bare flag. */
function decoded(leaf: Leaf, inputs: Inputs, entry: Entry): Decoded<unknown> | undefined {
  if (isSetting(entry)) return decodeSettingIn(inputs, leaf, entry)
  const text = textIn(inputs, entry)
  return text === undefined ? undefined : attempt(leaf.codec, text)
}

/** A bad value is not off: it must not move the choice elsewhere. */
function isOff({ member: { target }, offValue }: Selector, inputs: Inputs, entries: ReadonlyArray<Entry>): boolean {
  let last = offValue
  for (const entry of entries) {
    const result = target._tag === 'Leaf' ? decoded(target, inputs, entry) : undefined
    if (result !== undefined && isLeft(result)) return false
    last = result === undefined ? true : result.right
  }
  return last === offValue
}

export function isPresent(selector: Selector, inputs: Inputs): boolean {
  const entries = inputs.given[selector.id]
  return entries !== undefined && (selector.offValue === undefined || !isOff(selector, inputs, entries))
}

export function firstPresent(selectors: ReadonlyArray<Selector>, inputs: Inputs): Selector | undefined {
  for (const selector of selectors) if (isPresent(selector, inputs)) return selector
  return undefined
}

export const isAnyPresent = (selectors: ReadonlyArray<Selector>, inputs: Inputs): boolean =>
  firstPresent(selectors, inputs) !== undefined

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
      const packed = inputs.given[selector.id]?.at(-1)
      return packed === undefined || isSetting(packed) || !isPresent(selector, inputs)
        ? []
        : [{ branch, selector, packed }]
    }),
  )
  return given.sort((a, b) => byPlace(a.packed, b.packed)).at(-1)
}

/** The branches that have every flag given so far; all of them if none does. */
export function stillOpen(branches: ReadonlyArray<Branch>, inputs: Inputs): ReadonlyArray<Branch> {
  const given = branches.flatMap(({ all }) => all).filter((selector) => isPresent(selector, inputs))
  const open = branches.filter((branch) => given.every(({ id }) => hasSlot(branch, id)))
  return open.length > 0 ? open : branches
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
