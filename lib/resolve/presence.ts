// What counts as given: the rule behind optional groups and `oneOf`, shared by parsing, `unparse` and completion.
import { isLeft } from 'fp-ts/lib/Either.js'
import { attempt } from '../codec/codec'
import { hasSlot, type Branch, type Witness } from '../scope/witnesses'
import { textIn, type Entry, type Inputs } from '../sources/inputs'

/** A bad value is not idle: it must not move the choice elsewhere. */
function isIdle({ member: { target }, idle }: Witness, inputs: Inputs, entries: ReadonlyArray<Entry>): boolean {
  let last = idle
  for (const entry of entries) {
    const text = textIn(inputs, entry)
    const result = text === undefined || target._tag !== 'Leaf' ? undefined : attempt(target.codec, text)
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

/** The branches that have every flag given so far; all of them if none does. */
export function stillOpen(branches: ReadonlyArray<Branch>, inputs: Inputs): ReadonlyArray<Branch> {
  const given = branches.flatMap(({ all }) => all).filter((witness) => isPresent(witness, inputs))
  const open = branches.filter((branch) => given.every(({ id }) => hasSlot(branch, id)))
  return open.length > 0 ? open : branches
}
