// Wording for the flaws of config files.
import { quoted } from '../base/display'
import type { Problem } from '../result'
import type { Records } from '../scan/records'
import { rootOf } from '../scope/navigate'
import type { Scope } from '../scope/scope'
import type { Flaw } from '../sources/inputs'
import { skipsFiles } from '../sources/keys'
import { keyMeant, variableMeant } from './meant-key'
import { NOTHING_MEANT, type Meant } from './suggest'
import { safeFileName, safeKey } from './veil'
import { located, type Case, type Finding } from './wording'

type FlawOf<Tag> = Extract<Flaw, { readonly _tag: Tag }>

function badFile(records: Records, flaw: Flaw, why: string): Problem {
  const { scope } = records
  const source = { ...flaw.source, name: safeFileName(records, flaw.source.name) }
  const skip = rootOf(scope).flags.find(skipsFiles)
  const hint = flaw.inUsualFile && skip !== undefined ? `; ${skip.label} passes it over` : ''
  return { _tag: 'BadFile', message: located(source, why + hint), source, file: source.name }
}

function unknownKey(scope: Scope, flaw: FlawOf<'UnknownKey' | 'UnknownVariable'>, hints: boolean): Finding {
  const { source } = flaw
  const flag = safeKey(scope, flaw.key)
  const guess = (): Meant | undefined =>
    flaw._tag === 'UnknownKey' ? keyMeant(scope, flag, flaw.place) : variableMeant(scope, flag)
  const meant = (hints && guess()) || NOTHING_MEANT
  const isRunTogether = meant.suggestion === flag
  const { hint, suggestion, slots } = isRunTogether
    ? { slots: meant.slots, hint: '; put a colon and a space before its value', suggestion: undefined }
    : meant
  const message = located(source, `unknown key ${quoted(flag)}${hint}`)
  return { problem: { _tag: 'UnknownFlag', message, source, flag, ...(suggestion && { suggestion }) }, excuses: slots }
}

function setTwice({ source, key, slot, first }: FlawOf<'SetTwice'>): Problem {
  const message = located(source, `${quoted(first.key)} and ${quoted(key)} both set ${slot.label}; keep one`)
  return { _tag: 'Conflict', message, source, names: [slot.leaf.name], sources: [first.source, source] }
}

export function flawFinding({ records }: Case, flaw: Flaw, hints: boolean): Finding {
  switch (flaw._tag) {
    case 'Unreadable':
      return { problem: badFile(records, flaw, flaw.fault.message) }
    case 'NoTable': {
      const why = flaw.key === undefined ? 'expected a table of settings' : `${quoted(flaw.key)} must be a table`
      return { problem: badFile(records, flaw, why) }
    }
    case 'UnknownKey':
    case 'UnknownVariable':
      return unknownKey(records.scope, flaw, hints)
    case 'SetTwice':
      return { problem: setTwice(flaw) }
  }
}
