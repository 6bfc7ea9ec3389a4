// `oneOf` goes by presence: the branch with one of its own flags present is taken, and its faults are reported.
import { unique } from '../../base/data'
import { isLeaf, membersOf } from '../../schema/members'
import type { Node, Of } from '../../schema/tree'
import { byPlace } from '../scan/records'
import { branchesOf, hasSlot, type Branch } from '../scope/branches'
import { slotOf, slotsOf } from '../scope/navigate'
import type { Scope } from '../scope/scope'
import type { Selector } from '../scope/selectors'
import { occurrencesIn, type Inputs } from '../sources/inputs'
import { lastSelected, rankOf, selectedBranches, stillOpen, withoutUndone } from './branches'
import { entryValue } from './leaves'
import { isPresent } from './presence'
import { fail, FAILED, type ResolveFault, type Resolver, type ResolveState } from './resolution'

/** No branch will read these words, yet their own faults belong in the report. */
function checkValues(state: ResolveState, scope: Scope, selectors: ReadonlyArray<Selector>): void {
  const { given, origins } = state.inputs
  for (const { id, member } of selectors) {
    if (!isLeaf(member) || origins[id] !== undefined) continue
    for (const entry of given[id] ?? []) entryValue(state, slotOf(scope, member.target), entry)
  }
}

/** A flag that other branches share chooses none of them, so it may come after the flag that wins. */
function comesAfter(inputs: Inputs, a: Selector, b: Selector): boolean {
  const [last, other] = [a, b].map(({ id }) => occurrencesIn(inputs, id).at(-1))
  return last !== undefined && other !== undefined && byPlace(last, other) > 0
}

/** A flag of another branch empties a list or a counter, so `--tag a --no-tags --tag b` gives just `b`. */
function afterOtherBranches(
  state: ResolveState,
  scope: Scope,
  branch: Branch,
  competitors: ReadonlyArray<Selector>,
): ResolveState {
  const { inputs } = state
  const last = competitors
    .flatMap(({ id }) => occurrencesIn(inputs, id).slice(-1))
    .sort(byPlace)
    .at(-1)
  if (last === undefined) return state
  const lists = slotsOf(
    scope,
    branch.own.map(({ member }) => member),
  ).filter(({ repeated, leaf }) => repeated || leaf.kind === 'counter')
  const undone = unique(lists).map((slot) => {
    const earlier = occurrencesIn(inputs, slot.id).filter((occurrence) => byPlace(occurrence, last) < 0)
    for (const occurrence of earlier) entryValue(state, slot, occurrence)
    return { id: slot.id, count: earlier.length }
  })
  state.undone.push(...undone)
  return { ...state, inputs: withoutUndone(state.inputs, undone) }
}

export function compileChoice(scope: Scope, node: Of<'OneOf'>, compile: (node: Node) => Resolver): Resolver {
  const branches = branchesOf(scope, node)
  const resolvers = new Map(branches.map((branch) => [branch, compile(branch.node)]))
  const everyone = [...new Map(branches.flatMap(({ all }) => all).map((selector) => [selector.id, selector])).values()]
  const fallback = branches.find(({ own }) => own.length === 0)

  /** Only argv has an order. */
  const goesByOrder = (selected: Selector, inputs: Inputs): boolean =>
    node.lastWins === true && inputs.origins[selected.id] === undefined

  /** Resolves a branch. A flag of another branch is a conflict, unless `selected` outranks it by source or order. */
  const take = (
    state: ResolveState,
    branch: Branch,
    selected: Selector | undefined,
    neededBy: Selector | undefined,
  ): unknown => {
    const { inputs } = state
    const others = everyone.filter(({ id }) => !hasSlot(branch, id))
    const floor = selected === undefined ? -Infinity : rankOf(selected, inputs)
    const competitors = others.filter((other) => isPresent(other, inputs) && rankOf(other, inputs) >= floor)
    const overrules = selected !== undefined && goesByOrder(selected, inputs)
    const conflicting = overrules
      ? competitors.filter((competitor) => comesAfter(inputs, competitor, selected))
      : competitors
    for (const selector of conflicting) {
      const owners = branches.filter((one) => hasSlot(one, selector.id))
      if (selected === undefined) fail(state, { _tag: 'NeedsBranch', scope, selector, owners })
      else fail(state, { _tag: 'Conflict', selectors: [selected, selector] })
    }
    checkValues(state, scope, competitors)
    for (const { id } of others) state.unused.push(id)
    const undoes = overrules && conflicting.length === 0
    const value = resolvers.get(branch)?.(
      undoes ? afterOtherBranches(state, scope, branch, competitors) : state,
      selected ?? neededBy,
    )
    return value === FAILED || conflicting.length > 0 ? FAILED : { _tag: branch.tag, value }
  }

  const refuse = (state: ResolveState, fault: ResolveFault): unknown => {
    checkValues(state, scope, everyone)
    return fail(state, fault)
  }

  const unchosen: Resolver = (state, neededBy) => {
    const inner: ResolveState = { ...state, faults: [] }
    const value =
      fallback === undefined
        ? refuse(inner, { _tag: 'NoBranch', scope, open: stillOpen(branches, state.inputs), neededBy })
        : take(inner, fallback, undefined, neededBy)
    const { faults } = inner
    return faults.length === 0 ? value : fail(state, { _tag: 'Unchosen', scope, members: membersOf(node), faults })
  }

  return (state, neededBy) => {
    const selections = selectedBranches(branches, state.inputs)
    const [picked] = selections
    if (picked === undefined) return unchosen(state, neededBy)
    if (selections.length === 1) return take(state, picked.branch, picked.selector, neededBy)
    const last = goesByOrder(picked.selector, state.inputs) ? lastSelected(branches, state.inputs) : undefined
    if (last !== undefined) return take(state, last.branch, last.selector, neededBy)
    return refuse(state, { _tag: 'Conflict', selectors: selections.map(({ selector }) => selector) })
  }
}
