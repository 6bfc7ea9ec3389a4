// `oneOf` goes by presence: the branch with one of its own flags present is taken, and its failures are reported.
import { byPlace, type Mark } from '../scan/records'
import { isLeaf, membersOf } from '../schema/members'
import type { Node, Of } from '../schema/tree'
import { slotOf, slotsOf } from '../scope/navigate'
import type { Scope } from '../scope/scope'
import { branchesOf, hasSlot, type Branch, type Witness } from '../scope/witnesses'
import { isSetting, type Inputs } from '../sources/inputs'
import { entryValue } from './leaves'
import { evidenceFor, isPresent, lastEvidence, rankOf, stillOpen } from './presence'
import { fail, FAILED, withoutUndone, type Failure, type Fold, type Resolver } from './resolution'

/** No branch will read these words, yet their own faults belong in the report. */
function checkValues(fold: Fold, scope: Scope, witnesses: ReadonlyArray<Witness>): void {
  const { given, origins } = fold.inputs
  for (const { id, member } of witnesses) {
    if (!isLeaf(member) || origins[id] !== undefined) continue
    for (const entry of given[id] ?? []) entryValue(fold, slotOf(scope, member.target), entry)
  }
}

const marksOf = ({ given }: Inputs, id: number): Array<Mark> =>
  (given[id] ?? []).flatMap((entry) => (isSetting(entry) ? [] : entry))

/** A flag that other branches share chooses none of them, so it may stand after the flag that wins. */
const standsAfter = (inputs: Inputs, a: Witness, b: Witness): boolean =>
  byPlace(marksOf(inputs, a.id).at(-1) ?? 0, marksOf(inputs, b.id).at(-1) ?? 0) > 0

/** A rival undoes what a list or a counter had gathered before it, so `--tag a --no-tags --tag b` gives just `b`. */
function afterRivals(fold: Fold, scope: Scope, branch: Branch, rivals: ReadonlyArray<Witness>): Fold {
  const { inputs } = fold
  const last = rivals
    .flatMap(({ id }) => marksOf(inputs, id).slice(-1))
    .sort(byPlace)
    .at(-1)
  if (last === undefined) return fold
  const gatherers = slotsOf(
    scope,
    branch.own.map(({ member }) => member),
  ).filter(({ repeated, leaf }) => repeated || leaf.kind === 'counter')
  const undone = [...new Set(gatherers)].map((slot) => {
    const earlier = marksOf(inputs, slot.id).filter((mark) => byPlace(mark, last) < 0)
    for (const mark of earlier) entryValue(fold, slot, mark)
    return { id: slot.id, count: earlier.length }
  })
  fold.undone.push(...undone)
  return { ...fold, inputs: withoutUndone(fold.inputs, undone) }
}

export function compileChoice(scope: Scope, node: Of<'OneOf'>, compile: (node: Node) => Resolver): Resolver {
  const branches = branchesOf(scope, node)
  const resolvers = new Map(branches.map((branch) => [branch, compile(branch.node)]))
  const everyone = [...new Map(branches.flatMap(({ all }) => all).map((witness) => [witness.id, witness])).values()]
  const fallback = branches.find(({ own }) => own.length === 0)

  /** Only argv has an order. */
  const goesByOrder = (chooser: Witness, inputs: Inputs): boolean =>
    node.lastWins === true && inputs.origins[chooser.id] === undefined

  /** Resolves a branch. Flags of other branches are strays, unless the chooser overrules them by source or order. */
  const take = (fold: Fold, branch: Branch, chooser: Witness | undefined, because: Witness | undefined): unknown => {
    const { inputs } = fold
    const others = everyone.filter(({ id }) => !hasSlot(branch, id))
    const floor = chooser === undefined ? -Infinity : rankOf(chooser, inputs)
    const rivals = others.filter((other) => isPresent(other, inputs) && rankOf(other, inputs) >= floor)
    const overrules = chooser !== undefined && goesByOrder(chooser, inputs)
    const strays = overrules ? rivals.filter((rival) => standsAfter(inputs, rival, chooser)) : rivals
    for (const witness of strays) {
      const owners = branches.filter((one) => hasSlot(one, witness.id))
      if (chooser === undefined) fail(fold, { _tag: 'Stray', scope, witness, owners })
      else fail(fold, { _tag: 'Rivals', witnesses: [chooser, witness] })
    }
    checkValues(fold, scope, rivals)
    for (const { id } of others) fold.unused.push(id)
    const undoes = overrules && strays.length === 0
    const value = resolvers.get(branch)?.(undoes ? afterRivals(fold, scope, branch, rivals) : fold, chooser ?? because)
    return value === FAILED || strays.length > 0 ? FAILED : { _tag: branch.tag, value }
  }

  const refuse = (fold: Fold, failure: Failure): unknown => {
    checkValues(fold, scope, everyone)
    return fail(fold, failure)
  }

  const unchosen: Resolver = (fold, because) => {
    const inner: Fold = { ...fold, failures: [] }
    const value =
      fallback === undefined
        ? refuse(inner, { _tag: 'NoBranch', scope, open: stillOpen(branches, fold.inputs), because })
        : take(inner, fallback, undefined, because)
    const { failures } = inner
    return failures.length === 0 ? value : fail(fold, { _tag: 'Unchosen', scope, members: membersOf(node), failures })
  }

  return (fold, because) => {
    const evidence = evidenceFor(branches, fold.inputs)
    const [picked] = evidence
    if (picked === undefined) return unchosen(fold, because)
    if (evidence.length === 1) return take(fold, picked.branch, picked.witness, because)
    const last = goesByOrder(picked.witness, fold.inputs) ? lastEvidence(branches, fold.inputs) : undefined
    if (last !== undefined) return take(fold, last.branch, last.witness, because)
    return refuse(fold, { _tag: 'Rivals', witnesses: evidence.map(({ witness }) => witness) })
  }
}
