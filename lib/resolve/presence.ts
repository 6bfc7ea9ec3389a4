// What counts as given: the rule behind optional groups and `oneOf`, shared by parsing, `unparse` and completion.
import { isLeft } from 'fp-ts/lib/Either.js'
import { attempt, type AnyCodec, type Decoded } from '../codec/codec'
import { byPlace } from '../scan/records'
import { childrenOf } from '../schema/members'
import type { Node } from '../schema/tree'
import type { Scope } from '../scope/scope'
import { branchesOf, hasSlot, type Branch, type Witness } from '../scope/witnesses'
import { isSetting, textIn, type Entry, type Inputs } from '../sources/inputs'
import { decodeSetting } from './decode'

/** Undefined for a bare flag. */
function decoded(codec: AnyCodec, inputs: Inputs, entry: Entry): Decoded<unknown> | undefined {
  if (isSetting(entry)) return decodeSetting(codec, entry)
  const text = textIn(inputs, entry)
  return text === undefined ? undefined : attempt(codec, text)
}

/** A bad value is not idle: it must not move the choice elsewhere. */
function isIdle({ member: { target }, idle }: Witness, inputs: Inputs, entries: ReadonlyArray<Entry>): boolean {
  let last = idle
  for (const entry of entries) {
    const result = target._tag === 'Leaf' ? decoded(target.codec, inputs, entry) : undefined
    if (result !== undefined && isLeft(result)) return false
    last = result === undefined ? true : result.right
  }
  return last === idle
}

export function isPresent(witness: Witness, inputs: Inputs): boolean {
  const entries = inputs.given[witness.id]
  return entries !== undefined && (witness.idle === undefined || !isIdle(witness, inputs, entries))
}

export function firstPresent(witnesses: ReadonlyArray<Witness>, inputs: Inputs): Witness | undefined {
  for (const witness of witnesses) if (isPresent(witness, inputs)) return witness
  return undefined
}

export const isTouched = (witnesses: ReadonlyArray<Witness>, inputs: Inputs): boolean =>
  firstPresent(witnesses, inputs) !== undefined

/** The source that gave a slot; argv is above all others. */
export const rankOf = ({ id }: Witness, { origins }: Inputs): number => origins[id]?.rank ?? Infinity

export interface Evidence {
  readonly branch: Branch
  readonly witness: Witness
}

/** The branches with one of their own flags present, in the highest source that has any. */
export function evidenceFor(branches: ReadonlyArray<Branch>, inputs: Inputs): Array<Evidence> {
  let best: Array<Evidence> = []
  let top = -Infinity
  for (const branch of branches) {
    for (const witness of branch.own) {
      const rank = rankOf(witness, inputs)
      if (rank < top || !isPresent(witness, inputs)) continue
      if (rank > top) best = []
      top = rank
      if (best.at(-1)?.branch !== branch) best.push({ branch, witness })
    }
  }
  return best
}

/** The branch whose own flag stands last in argv. */
export function lastEvidence(branches: ReadonlyArray<Branch>, inputs: Inputs): Evidence | undefined {
  const stood = branches.flatMap((branch) =>
    branch.own.flatMap((witness) => {
      const mark = inputs.given[witness.id]?.at(-1)
      return mark === undefined || isSetting(mark) || !isPresent(witness, inputs) ? [] : [{ branch, witness, mark }]
    }),
  )
  return stood.sort((a, b) => byPlace(a.mark, b.mark)).at(-1)
}

/** The branches that have every flag given so far; all of them if none does. */
export function stillOpen(branches: ReadonlyArray<Branch>, inputs: Inputs): ReadonlyArray<Branch> {
  const given = branches.flatMap(({ all }) => all).filter((witness) => isPresent(witness, inputs))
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
