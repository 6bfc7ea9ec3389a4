// Wording for the faults of config files.
import { quoted } from '../base/display'
import type { Problem } from '../result'
import type { Records } from '../scan/records'
import { rootOf } from '../scope/navigate'
import type { Scope } from '../scope/scope'
import type { SourceFault } from '../sources/inputs'
import { skipsFiles } from '../sources/keys'
import { keyMeant, variableMeant } from './guess-key'
import { NO_GUESS, type Guess } from './hints'
import { safeFileName, safeKey } from './redact'
import { located, type FailedParse, type Finding } from './wording'

type SourceFaultOf<Tag> = Extract<SourceFault, { readonly _tag: Tag }>

function badFile(records: Records, fault: SourceFault, why: string): Problem {
  const { scope } = records
  const source = { ...fault.source, name: safeFileName(records, fault.source.name) }
  const skip = rootOf(scope).flags.find(skipsFiles)
  const hint = fault.inUsualFile && skip !== undefined ? `; ${skip.label} passes it over` : ''
  return { _tag: 'BadFile', message: located(source, why + hint), source, file: source.name }
}

function unknownKey(scope: Scope, fault: SourceFaultOf<'UnknownKey' | 'UnknownVariable'>, hints: boolean): Finding {
  const { source } = fault
  const flag = safeKey(scope, fault.key)
  const guess = (): Guess | undefined =>
    fault._tag === 'UnknownKey' ? keyMeant(scope, flag, fault.place) : variableMeant(scope, flag)
  const meant = (hints && guess()) || NO_GUESS
  const isRunTogether = meant.suggestion === flag
  const { hint, suggestion, slots } = isRunTogether
    ? { slots: meant.slots, hint: '; put a colon and a space before its value', suggestion: undefined }
    : meant
  const message = located(source, `unknown key ${quoted(flag)}${hint}`)
  return { problem: { _tag: 'UnknownFlag', message, source, flag, ...(suggestion && { suggestion }) }, explains: slots }
}

function setTwice({ source, key, slot, first }: SourceFaultOf<'SetTwice'>): Problem {
  const message = located(source, `${quoted(first.key)} and ${quoted(key)} both set ${slot.label}; keep one`)
  return { _tag: 'Conflict', message, source, names: [slot.leaf.name], sources: [first.source, source] }
}

export function sourceFinding({ records }: FailedParse, fault: SourceFault, hints: boolean): Finding {
  switch (fault._tag) {
    case 'Unreadable':
      return { problem: badFile(records, fault, fault.fault.message) }
    case 'NoTable': {
      const why = fault.key === undefined ? 'expected a table of settings' : `${quoted(fault.key)} must be a table`
      return { problem: badFile(records, fault, why) }
    }
    case 'UnknownKey':
    case 'UnknownVariable':
      return unknownKey(records.scope, fault, hints)
    case 'SetTwice':
      return { problem: setTwice(fault) }
  }
}
