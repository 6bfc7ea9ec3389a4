// What a `.env` file has for each slot.
import { once } from '../../base/memo'
import { variablePrefix } from '../../schema/names'
import { allScopes, allSlots, rootOf } from '../scope/navigate'
import type { Scope } from '../scope/scope'
import { faultList, sourceIn, type Assignment, type SourceSettings } from './inputs'
import { duplicateKey } from './setting'
import type { Table } from './tables'
import { dotenvVariables, givesWay, type Variable } from './variable-names'
import { assignmentBy, bothSetIn } from './variables'

/** What each name in a `.env` file means to these scopes. */
function meaningsIn(scopes: ReadonlyArray<Scope>): Map<string, Variable> {
  const all = allSlots(scopes).flatMap(dotenvVariables)
  const inOrder = [...all.filter(givesWay), ...all.filter((variable) => !givesWay(variable))]
  return new Map(inOrder.map((variable) => [variable.name, variable]))
}

/** Other tools read the same `.env` file, so only the program's own variables can be broken, unknown or repeated. */
export function settingsOfDotenv(scope: Scope, file: string, content: Table): SourceSettings {
  const entered = meaningsIn(scope.chain)
  const declared = once(() => meaningsIn(allScopes(rootOf(scope))))
  const prefix = variablePrefix(scope.program)
  const firstLines = new Map<string, number | undefined>()
  const assignments: Array<Assignment> = []
  const found = faultList(scope)
  for (const [key, setting] of content.entries) {
    if (found.isFull()) break
    const variable = entered.get(key)
    const source = sourceIn(file, setting.line)
    if (firstLines.has(key)) {
      found.add({ _tag: 'Unreadable', source, fault: duplicateKey(key, firstLines.get(key), setting.line) })
    } else if (variable?.slot.leaf.config === false) {
      found.add({ _tag: 'NotInFiles', source, key, slot: variable.slot })
    } else if (variable !== undefined) {
      firstLines.set(key, setting.line)
      if (setting.kind === 'scalar')
        assignments.push(...assignmentBy(variable, source, setting.text, setting.escapedBreak))
      if (setting.kind === 'null' && setting.fault)
        found.add({ _tag: 'Unreadable', source: sourceIn(file, setting.fault.line), fault: setting.fault })
    } else if (prefix !== undefined && key.startsWith(prefix) && !declared().has(key)) {
      found.add({ _tag: 'UnknownVariable', source, key })
    }
  }
  // A later assignment wins, and of a flag's variables the first must.
  const placeOf = ({ slot, key }: Assignment): number => dotenvVariables(slot).findIndex(({ name }) => name === key)
  assignments.sort((a, b) => placeOf(b) - placeOf(a))
  return { assignments, faults: [...found.faults, ...bothSetIn(assignments)], warnings: found.warnings }
}
