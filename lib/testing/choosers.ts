// What a line must give for a group or a branch to be taken.
import { isFallback, membersOf, type Member, type Step } from '../schema/members'
import { branchesOf } from '../scope/branches'
import type { Scope } from '../scope/scope'

/** The members of which one must be given for a step to be taken. Undefined if it is taken without any. */
export function choosersOf(scope: Scope, step: Step): ReadonlyArray<Member> | undefined {
  if (isFallback(step)) return membersOf(step.node)
  if (step._tag !== 'Branch' || step.of._tag !== 'OneOf') return undefined
  const own = branchesOf(scope, step.of).find(({ tag }) => tag === step.key)?.own ?? []
  return own.length === 0 ? undefined : own.map(({ member }) => member)
}
