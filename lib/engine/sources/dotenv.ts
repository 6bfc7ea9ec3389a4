// What a `.env` file has for each slot.
import { once } from '../../base/memo'
import { variablePrefix } from '../../schema/names'
import { allScopes, allSlots, rootOf } from '../scope/navigate'
import type { Scope } from '../scope/scope'
import { faultList, sourceIn, type Assignment, type SourceSettings } from './inputs'
import type { Setting } from './setting'
import type { Table } from './tables'
import { dotenvVariables, givesWay, type Variable } from './variable-names'
import { assignmentBy, withFileVariablesChecked } from './variables'

/** What each name in a `.env` file means to these scopes. */
function meaningsIn(scopes: ReadonlyArray<Scope>): Map<string, Variable> {
  const all = allSlots(scopes).flatMap(dotenvVariables)
  const inOrder = [...all.filter(givesWay), ...all.filter((variable) => !givesWay(variable))]
  return new Map(inOrder.map((variable) => [variable.name, variable]))
}

/**
 * Other tools read the same `.env` file, so only the program's own variables can be broken or unknown. The last line
 * wins.
 */
export function settingsOfDotenv(scope: Scope, file: string, content: Table): SourceSettings {
  const entered = meaningsIn(scope.chain)
  const declared = once(() => meaningsIn(allScopes(rootOf(scope))))
  const prefix = variablePrefix(scope.program)
  const lines = new Map<Variable, Extract<Setting, { readonly kind: 'scalar' }>>()
  const found = faultList(scope)
  for (const [key, setting] of content.entries) {
    if (found.isFull()) break
    const variable = entered.get(key)
    const source = sourceIn(file, setting.line)
    const hasPrefix = prefix !== undefined && key.startsWith(prefix)
    if (variable === undefined) {
      if (hasPrefix && !declared().has(key)) found.add({ _tag: 'UnknownVariable', source, key })
      else if (entered.has(key.toUpperCase()) && !declared().has(key)) found.warn({ _tag: 'WrongCase', source, key })
    } else if (variable.slot.leaf.config === false) {
      const report = hasPrefix ? found.add : found.warn
      report({ _tag: 'NotInFiles', source, key, slot: variable.slot })
    } else if (setting.kind === 'scalar') {
      const earlier = lines.get(variable) ?? setting
      if (earlier.text !== setting.text) found.warn({ _tag: 'SetAgain', source, key, earlierLine: earlier.line })
      lines.set(variable, setting)
    } else if (setting.kind === 'null' && setting.fault) {
      found.add({ _tag: 'Unreadable', source: sourceIn(file, setting.fault.line), fault: setting.fault })
    }
  }
  // A later assignment wins, and of a flag's variables the first must.
  const placeOf = ({ slot, key }: Assignment): number => dotenvVariables(slot).findIndex(({ name }) => name === key)
  const { assignments, faults } = withFileVariablesChecked(
    [...lines]
      .flatMap(([variable, { text, line, hasControlEscape }]) =>
        assignmentBy(variable, sourceIn(file, line), text, hasControlEscape),
      )
      .sort((a, b) => placeOf(b) - placeOf(a)),
  )
  return { assignments, faults: [...found.faults, ...faults], warnings: found.warnings }
}
