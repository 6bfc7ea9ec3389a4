// A command line without its secrets, for when nobody has said whether the line is good.
import { isLeaf } from '../../schema/members'
import type { ResolveFault } from '../resolve/resolution'
import { resolve } from '../resolve/resolve'
import type { Records } from '../scan/records'
import { allSlots, slotOf } from '../scope/navigate'
import type { Scope, Slot } from '../scope/scope'
import { layer } from '../sources/layer'
import { safeArgv } from './redact'
import { hasSecrets } from './secret-words'

/** Whether a variable or a config file can set it. */
export const hasOtherSource = ({ kind, variables, scope }: Slot): boolean =>
  variables.length > 0 || (kind !== 'argument' && scope.program.config !== undefined)

/** Whether a fault holds whatever the variables and config files say. */
function isCertain(scope: Scope, fault: ResolveFault): boolean {
  if (fault._tag === 'BadValue' || fault._tag === 'Conflict') return true
  if (fault._tag !== 'Absent') return !allSlots(scope.chain).some(hasOtherSource)
  return !isLeaf(fault.member) || !hasOtherSource(slotOf(fault.scope, fault.member.target))
}

function isFaulty(records: Records): boolean {
  if (records.faults.length > 0 || records.request !== undefined) return true
  return resolve(layer(records, undefined)).faults.some((fault) => isCertain(records.scope, fault))
}

/** A good line loses just its secrets, and a faulty one all that an error would not repeat. */
export const argvWithoutSecrets = (records: Records): ReadonlyArray<string> =>
  hasSecrets(records.scope) ? safeArgv(records, isFaulty(records)) : records.argv
