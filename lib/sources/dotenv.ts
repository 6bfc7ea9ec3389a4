// What a `.env` file has for each slot.
import { allScopes, rootOf } from '../scope/navigate'
import type { Scope, Slot } from '../scope/scope'
import { MOST_FAULTS, sourceIn, type SourceFault, type SourceSettings, type Assignment } from './inputs'
import { normal, settable } from './keys'
import { duplicateKey } from './setting'
import type { Table } from './tables'
import { assignmentOf } from './variables'

/** In a `.env` file, a flag that says nothing of variables goes by its upper-case name. */
function namesInDotenv(slot: Slot): ReadonlyArray<string> {
  const { leaf, variables } = slot
  const byName = variables.length === 0 && leaf.env === undefined && leaf.kind !== 'argument'
  return byName ? [normal(leaf.name).replaceAll('-', '_').toUpperCase()] : variables
}

/** The slots of these scopes by their names in a `.env` file. */
export const dotenvNames = (scopes: ReadonlyArray<Scope>): Map<string, Slot> =>
  new Map(
    scopes
      .flatMap((scope) => [...settable(scope), ...scope.arguments])
      .flatMap((slot) => namesInDotenv(slot).map((name) => [name, slot])),
  )

/** Other tools read the same `.env` file, so only the program's own variables can be broken, unknown or repeated. */
export function settingsOfDotenv(scope: Scope, file: string, content: Table): SourceSettings {
  const entered = dotenvNames(scope.chain)
  const declared = dotenvNames(allScopes(rootOf(scope)))
  const prefix = scope.program.envPrefix?.replace(/_?$/, '_')
  const firstLines = new Map<string, number | undefined>()
  const assignments: Array<Assignment> = []
  const faults: Array<SourceFault> = []
  for (const [key, setting] of content.entries) {
    if (faults.length >= MOST_FAULTS) break
    const slot = entered.get(key)
    const source = sourceIn(file, setting.line)
    if (firstLines.has(key)) {
      faults.push({ _tag: 'Unreadable', source, fault: duplicateKey(key, firstLines.get(key), setting.line) })
    } else if (slot !== undefined) {
      firstLines.set(key, setting.line)
      if (setting.kind === 'scalar')
        assignments.push(...assignmentOf(slot, source, key, setting.text, setting.escapedBreak))
      if (setting.kind === 'null' && setting.fault)
        faults.push({ _tag: 'Unreadable', source: sourceIn(file, setting.fault.line), fault: setting.fault })
    } else if (prefix !== undefined && key.startsWith(prefix) && !declared.has(key)) {
      faults.push({ _tag: 'UnknownVariable', source, key })
    }
  }
  // A later assignment wins, and of a flag's variables the first must.
  const placeOf = ({ slot, key }: Assignment): number => slot.variables.indexOf(key)
  return { assignments: assignments.sort((a, b) => placeOf(b) - placeOf(a)), faults }
}
