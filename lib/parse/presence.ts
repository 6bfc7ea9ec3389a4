// What counts as given: the rule behind optional groups and `oneOf`, shared by parsing, `unparse` and completion.
import { isLeft } from 'fp-ts/lib/Either.js'
import { ownMembers } from '../schema/check'
import { isRequired, membersOf, type Member } from '../schema/members'
import type { Node, Of } from '../schema/tree'
import { attempt } from './decode'
import type { Occurrence, Scan } from './scan'
import { idOf, type Scope } from './scope'

export type Records = Pick<Scan, 'found'> & Partial<Pick<Scan, 'layers'>>

export interface Witness {
  readonly id: number
  readonly member: Member
  /** The value that does not count as present, if there is one: the default of a toggle or counter. */
  readonly idle: unknown
}

function idleValue({ target, trail }: Member): unknown {
  if (target._tag !== 'Leaf' || (target.kind !== 'toggle' && target.kind !== 'counter')) return undefined
  let idle: unknown = target.kind === 'toggle' ? false : 0
  for (const step of [...trail].reverse()) {
    if (step._tag === 'Default') idle = step.value
    else if (step._tag !== 'Refine' && step._tag !== 'Section') break
  }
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

/** A bad value is not idle: it must not move the choice elsewhere. */
function isIdle({ member: { target }, idle }: Witness, all: ReadonlyArray<Occurrence>): boolean {
  let last = idle
  for (const { text } of all) {
    const result = text === undefined || target._tag !== 'Leaf' ? undefined : attempt(target.codec, text)
    if (result !== undefined && isLeft(result)) return false
    last = result === undefined ? true : result.right
  }
  return last === idle
}

export function isPresent(witness: Witness, { found }: Records): boolean {
  const all = found[witness.id]
  return all !== undefined && (witness.idle === undefined || !isIdle(witness, all))
}

export function isTouched(witnesses: ReadonlyArray<Witness>, records: Records): boolean {
  for (const witness of witnesses) if (isPresent(witness, records)) return true
  return false
}

/** The layer that gave a slot; argv is above all others. */
export const rankOf = ({ id }: Witness, { layers }: Records): number => layers?.get(id)?.rank ?? Infinity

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

export interface Evidence {
  readonly branch: Branch
  readonly witness: Witness
}

/** The branches with one of their own flags present, in the highest layer that has any. */
export function evidenceFor(branches: ReadonlyArray<Branch>, records: Records): Array<Evidence> {
  let best: Array<Evidence> = []
  let top = -Infinity
  for (const branch of branches) {
    for (const witness of branch.own) {
      const rank = rankOf(witness, records)
      if (rank < top || !isPresent(witness, records)) continue
      if (rank > top) [best, top] = [[], rank]
      if (best.at(-1)?.branch !== branch) best.push({ branch, witness })
    }
  }
  return best
}

/** The branches that have every flag given so far; all of them if none does. */
export function stillOpen(branches: ReadonlyArray<Branch>, records: Records): ReadonlyArray<Branch> {
  const given = branches.flatMap(({ all }) => all).filter((witness) => isPresent(witness, records))
  const open = branches.filter(({ all }) => given.every(({ id }) => all.some((witness) => witness.id === id)))
  return open.length > 0 ? open : branches
}
