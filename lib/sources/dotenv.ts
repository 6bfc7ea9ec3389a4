// What a `.env` file has for each slot.
import { allScopes, allSlots, rootOf } from '../scope/navigate'
import type { Scope } from '../scope/scope'
import { MOST_FAULTS, sourceIn, type SourceFault, type SourceSettings, type Assignment } from './inputs'
import { duplicateKey } from './setting'
import type { Table } from './tables'
import { assignmentOf } from './variables'
import { dotenvVariables, type Variable } from './variables-of'

/** What each name in a `.env` file means to these scopes. A flag's own name wins over another's `X_FILE`. */
function meaningsIn(scopes: ReadonlyArray<Scope>): Map<string, Variable> {
  const all = allSlots(scopes)
    .flatMap(dotenvVariables)
    .filter(({ namesFile }) => !namesFile)
  const inOrder = [...all.filter(({ namesFile }) => namesFile), ...all.filter(({ namesFile }) => !namesFile)]
  return new Map(inOrder.map((variable) => [variable.name, variable]))
}

/** Other tools read the same `.env` file, so only the program's own variables can be broken, unknown or repeated. */
export function settingsOfDotenv(scope: Scope, file: string, content: Table): SourceSettings {
  const entered = meaningsIn(scope.chain)
  const declared = meaningsIn(allScopes(rootOf(scope)))
  const prefix = scope.program.envPrefix?.replace(/_?$/, '_')
  const firstLines = new Map<string, number | undefined>()
  const assignments: Array<Assignment> = []
  const faults: Array<SourceFault> = []
  for (const [key, setting] of content.entries) {
    if (faults.length >= MOST_FAULTS) break
    const variable = entered.get(key)
    const source = sourceIn(file, setting.line)
    if (firstLines.has(key)) {
      faults.push({ _tag: 'Unreadable', source, fault: duplicateKey(key, firstLines.get(key), setting.line) })
    } else if (variable?.slot.leaf.config === false) {
      faults.push({ _tag: 'UnknownVariable', source, key })
    } else if (variable !== undefined) {
      firstLines.set(key, setting.line)
      const { slot, newName } = variable
      const found = setting.kind === 'scalar' ? assignmentOf(slot, source, key, setting.text, setting.escapedBreak) : []
      assignments.push(...found.map((one) => ({ ...one, newKey: newName })))
      if (setting.kind === 'null' && setting.fault)
        faults.push({ _tag: 'Unreadable', source: sourceIn(file, setting.fault.line), fault: setting.fault })
    } else if (prefix !== undefined && key.startsWith(prefix) && !declared.has(key)) {
      faults.push({ _tag: 'UnknownVariable', source, key })
    }
  }
  // A later assignment wins, and of a flag's variables the first must.
  const placeOf = ({ slot, key }: Assignment): number => dotenvVariables(slot).findIndex(({ name }) => name === key)
  return { assignments: assignments.sort((a, b) => placeOf(b) - placeOf(a)), faults }
}
