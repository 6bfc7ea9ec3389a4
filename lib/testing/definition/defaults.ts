// The defaults that can never apply.
import { inWords, quoted } from '../../base/display'
import { FAILED } from '../../engine/resolve/resolution'
import { resolveNode } from '../../engine/resolve/resolve'
import { choosersOf } from '../../engine/scope/branches'
import { idOf, slotsOf } from '../../engine/scope/navigate'
import type { Scope } from '../../engine/scope/scope'
import { isLeaf, membersOf, type Member, type Step } from '../../schema/members'
import type { Node, Of } from '../../schema/tree'
import { inputsOf } from '../../unparse/items'

/** Why `step`, which is around a default, is never taken while that default's members are absent. */
function whyNever(scope: Scope, inner: Of<'Default'>, step: Step): string | undefined {
  const members = membersOf(inner)
  const slots = slotsOf(scope, members)
  const ids = new Set(members.map((member) => idOf(scope, member)))
  const first = scope.beforeDashes.findIndex((slot) => slots.includes(slot) && !slot.repeated)
  // Optional arguments fill from the left, so a later one has no word before this one does.
  const later = first < 0 ? [] : scope.beforeDashes.slice(first).filter(({ variables }) => variables.length === 0)
  const impliesMember = (member: Member): boolean =>
    ids.has(idOf(scope, member)) || later.some(({ id }) => id === idOf(scope, member))

  if (step._tag === 'Refine' || step._tag === 'Compose') {
    const fails = (node: Node): boolean => resolveNode(scope, node)(inputsOf(scope, [])).value === FAILED
    const isAlone = membersOf(step).every((member) => isLeaf(member) && ids.has(idOf(scope, member)))
    if (!isAlone || !fails(step) || fails(step.node)) return undefined
    return step._tag === 'Refine' ? `it breaks the rule ${quoted(step.message)}` : 'the codec of compose refuses it'
  }
  if (choosersOf(scope, step)?.every(impliesMember) !== true) return undefined
  if (step._tag === 'Default') return 'another default around it comes first'
  if (step._tag === 'Optional') return 'optional or orUndefined around it comes first'
  // The default of a toggle says which of its values chooses the branch.
  if (slots.some(({ kind }) => kind === 'toggle' || kind === 'counter')) return undefined
  return 'its branch of oneOf is taken only when it is given'
}

export function unusedDefaults(scope: Scope): Array<string> {
  return scope.members.flatMap(({ trail }) =>
    trail.flatMap((inner, at) => {
      if (inner._tag !== 'Default') return []
      const reason = trail
        .slice(0, at)
        .map((step) => whyNever(scope, inner, step))
        .findLast(Boolean)
      if (reason === undefined) return []
      const labels = new Set(slotsOf(scope, membersOf(inner)).map(({ label }) => label))
      return [`the default of ${inWords([...labels], 'and') || 'the command'} can never apply, since ${reason}`]
    }),
  )
}
