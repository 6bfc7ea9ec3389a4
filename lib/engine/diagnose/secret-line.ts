// A command line without its secrets, for when nobody has said whether the line is good.
import { isLeaf, type Member } from '../../schema/members'
import type { ResolveFault } from '../resolve/resolution'
import { resolve } from '../resolve/resolve'
import type { Records } from '../scan/records'
import { allSlots, slotsOf } from '../scope/navigate'
import type { Scope, Slot } from '../scope/scope'
import { layer } from '../sources/layer'
import { safeArgv } from './redact'
import { hasSecrets } from './secret-words'

/** Whether a variable or a config file can set it. */
export const hasOtherSource = ({ kind, variables, scope }: Slot): boolean =>
  variables.length > 0 || (kind !== 'argument' && scope.program.config !== undefined)

/** Whether a fault holds whatever the variables and config files say. `entered` is the innermost command. */
function isCertain(entered: Scope, fault: ResolveFault): boolean {
  const isFixed = (scope: Scope, members: ReadonlyArray<Member>): boolean => {
    const below = members.every(isLeaf) ? [] : allSlots(entered.chain.slice(scope.chain.length))
    return ![...slotsOf(scope, members), ...below].some(hasOtherSource)
  }
  switch (fault._tag) {
    case 'BadValue':
    case 'Conflict':
      return true
    case 'Absent':
      return isFixed(fault.scope, [fault.member])
    case 'Unchosen':
      return isFixed(fault.scope, fault.members)
    case 'NoBranch':
    case 'NeedsBranch':
      // These come only inside `Unchosen`.
      return false
    case 'Refused':
    case 'Threw':
    case 'Unmergeable':
      return isFixed(fault.subject.scope, fault.subject.members)
  }
}

function isFaulty(records: Records): boolean {
  if (records.faults.length > 0 || records.request !== undefined) return true
  return resolve(layer(records, undefined)).faults.some((fault) => isCertain(records.scope, fault))
}

/** A good line loses just its secrets, and a faulty one all that an error would not repeat. */
export const argvWithoutSecrets = (records: Records): ReadonlyArray<string> =>
  hasSecrets(records.scope) ? safeArgv(records, isFaulty(records)) : records.argv
