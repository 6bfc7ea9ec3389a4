// Wording for what the options of sources refuse: `config: false`, `secretFiles`, `expandHome` and `unknownKeys`.
import { inWords, quoted } from '../base/display'
import type { Problem } from '../result'
import type { Records } from '../scan/records'
import { variablesShown } from '../schema/names'
import type { InputFault, Layers, OptionFault } from '../sources/inputs'
import { layer } from '../sources/layer'
import type { Env } from '../sources/variables'
import { sourceFinding } from './file-problems'
import { wantsHints } from './hints'
import { invalidValue } from './value-problems'
import { located, type FailedParse, type Finding } from './wording'

type FaultOf<Tag> = Extract<OptionFault, { readonly _tag: Tag }>

function notInFiles({ source, key, slot }: FaultOf<'NotInFiles'>): Problem {
  const variables = variablesShown(slot.leaf, slot.scope.program, slot.variables)
  const otherWay = variables.length === 0 ? '' : `, or set ${inWords(variables, 'or')} in the environment`
  const message = located(source, `${quoted(key)} cannot be set in a file; use ${slot.label}${otherWay}`)
  return { _tag: 'UnknownFlag', message, source, flag: key }
}

function bothSet({ first, second }: FaultOf<'BothSet'>): Problem {
  const { source, slot } = second
  const message = located(source, `${first.key} and ${second.key} both set ${slot.label}; keep one`)
  return { _tag: 'Conflict', message, source, names: [slot.leaf.name], sources: [first.source, source] }
}

/** The variable stands for the file, since a user may have put the secret itself in it. */
function secretUnread({ origin: { source, key }, fault }: FaultOf<'SecretUnread'>): Problem {
  const message = located(source, `cannot use the file that ${key} names: ${fault.message}`)
  return { _tag: 'BadFile', message, source, file: `$${key}` }
}

/** The findings for a fault of any source but argv. */
export function inputFindings(at: FailedParse, fault: InputFault, hints: boolean): Array<Finding> {
  switch (fault._tag) {
    case 'NotInFiles':
      return [{ problem: notInFiles(fault), explains: [fault.slot] }]
    case 'BothSet':
      return [{ problem: bothSet(fault) }]
    case 'SecretUnread':
      return [{ problem: secretUnread(fault) }]
    case 'Unexpanded':
      return invalidValue(at, fault.slot, fault.entry, fault.why, false).map((problem) => ({ problem }))
    default:
      return [sourceFinding(at, fault, hints)]
  }
}

/** Under `unknownKeys: 'warn'`, a warning for each of the first unknown keys, and one for all the rest. */
export function unknownKeyWarnings(records: Records, env: Env, layers: Layers): Array<string> {
  const faults = layers.files.flatMap((read) => read(records.scope).ignored ?? [])
  if (faults.length === 0) return []
  const at = { records, inputs: layer(records, env, layers), hasFiles: true }
  const first = faults.filter((_, earlier) => wantsHints({ length: earlier }))
  const warnings = first.map((fault) => sourceFinding(at, fault, true).problem.message)
  return first.length < faults.length ? [...warnings, 'more keys are unknown'] : warnings
}
