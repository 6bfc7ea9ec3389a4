// `oneOf` goes by presence: the branch with one of its own flags present is taken, and its problems are reported.
import { inWords } from '../codec/display'
import { isLeaf, isRequired, type Member } from '../schema/members'
import type { Node, Of } from '../schema/tree'
import { branchesOf, evidenceFor, isPresent, rankOf, stillOpen, type Branch, type Witness } from './presence'
import { conflict, FAILED, isExcused, missing } from './problems'
import type { Resolver } from './resolve'
import type { Scan } from './scan'
import { slotOf, type Scope } from './scope'
import { decodeOne } from './values'

/** The flags to name when asking for a branch: one, or one for each alternative of a `oneOf` inside it. */
function leader({ own }: Branch): Array<Member> {
  const members = own.map(({ member }) => member)
  const first = members.find(isRequired) ?? members[0]
  const fork = first?.trail.findIndex(({ _tag }) => _tag === 'Branch') ?? -1
  if (first === undefined || fork < 0) return first === undefined ? [] : [first]
  const way = ({ trail }: Member, end: number): string =>
    trail
      .slice(0, end)
      .map((step) => ('key' in step ? step.key : ''))
      .join('\n')
  const siblings = members.filter((member) => way(member, fork) === way(first, fork))
  return siblings.filter(
    (member, at) => siblings.findIndex((other) => way(other, fork + 1) === way(member, fork + 1)) === at,
  )
}

export function compileChoice(scope: Scope, node: Of<'OneOf'>, compile: (node: Node) => Resolver): Resolver {
  const branches = branchesOf(scope, node)
  const resolvers = new Map(branches.map((branch) => [branch, compile(branch.node)]))
  const everyone = [...new Map(branches.flatMap(({ all }) => all).map((witness) => [witness.id, witness])).values()]
  const fallback = branches.find(({ own }) => own.length === 0)

  /** No branch will read these words, yet their own faults belong in the report. */
  const reportBadValues = (scan: Scan, witnesses: ReadonlyArray<Witness>): void => {
    for (const { id, member } of witnesses) {
      if (!isLeaf(member) || scan.layers?.has(id)) continue
      for (const occurrence of scan.found[id] ?? []) decodeOne(scan, slotOf(scope, member.target), occurrence)
    }
  }

  const needsBranch = ({ id }: Witness): string => {
    const leaders = branches.filter(({ all }) => all.some((other) => other.id === id)).flatMap(leader)
    const labels = leaders.map((member) => (isLeaf(member) ? slotOf(scope, member.target).label : 'a command'))
    return `can only be used with ${inWords(labels, 'or')}`
  }

  return (scan) => {
    const evidence = evidenceFor(branches, scan)
    const [picked] = evidence
    const branch = picked?.branch ?? fallback
    const excused =
      picked === undefined &&
      isExcused(
        scan,
        scope,
        everyone.map(({ member }) => member),
      )
    if (evidence.length > 1 || branch === undefined || excused) {
      reportBadValues(scan, everyone)
      if (excused) return FAILED
      return picked === undefined
        ? missing(scan, scope, stillOpen(branches, scan).flatMap(leader))
        : conflict(
            scan,
            evidence.map(({ witness }) => witness),
          )
    }
    const inBranch = new Set(branch.all.map(({ id }) => id))
    const others = everyone.filter(({ id }) => !inBranch.has(id))
    const floor = picked === undefined ? -Infinity : rankOf(picked.witness, scan)
    const strays = others.filter((other) => isPresent(other, scan) && rankOf(other, scan) >= floor)
    for (const stray of strays) {
      if (picked === undefined) conflict(scan, [stray], needsBranch(stray))
      else conflict(scan, [picked.witness, stray])
    }
    reportBadValues(scan, strays)
    for (const { id } of others) (scan.unused ??= new Set()).add(id)
    const outer = scan.because
    scan.because = picked?.witness ?? outer
    const value = resolvers.get(branch)?.(scan)
    scan.because = outer
    return value === FAILED || strays.length > 0 ? FAILED : { _tag: branch.tag, value }
  }
}
