// What a `.env` file has for each slot.
import { allScopes, rootOf } from '../scope/navigate'
import type { Scope, Slot } from '../scope/scope'
import { MOST_FAULTS, sourceIn, type Flaw, type Stock, type Supply } from './inputs'
import { normal, settable } from './keys'
import { duplicateKey } from './setting'
import type { Table } from './tables'
import { supplyOf } from './variables'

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

/** Other tools read the same `.env` file, so only the program's own variables can be broken, unknown or stand twice. */
export function stockOfDotenv(scope: Scope, file: string, content: Table): Stock {
  const entered = dotenvNames(scope.chain)
  const declared = dotenvNames(allScopes(rootOf(scope)))
  const prefix = scope.program.envPrefix?.replace(/_?$/, '_')
  const firstLines = new Map<string, number | undefined>()
  const supplies: Array<Supply> = []
  const flaws: Array<Flaw> = []
  for (const [key, setting] of content.entries) {
    if (flaws.length >= MOST_FAULTS) break
    const slot = entered.get(key)
    const source = sourceIn(file, setting.line)
    if (firstLines.has(key)) {
      flaws.push({ _tag: 'Unreadable', source, fault: duplicateKey(key, firstLines.get(key), setting.line) })
    } else if (slot !== undefined) {
      firstLines.set(key, setting.line)
      if (setting.kind === 'scalar') supplies.push(...supplyOf(slot, source, key, setting.text, setting.escapedBreak))
      if (setting.kind === 'null' && setting.fault)
        flaws.push({ _tag: 'Unreadable', source: sourceIn(file, setting.fault.line), fault: setting.fault })
    } else if (prefix !== undefined && key.startsWith(prefix) && !declared.has(key)) {
      flaws.push({ _tag: 'UnknownVariable', source, key })
    }
  }
  // A later supply wins, and of a flag's variables the first must.
  const placeOf = ({ slot, key }: Supply): number => slot.variables.indexOf(key)
  return { supplies: supplies.sort((a, b) => placeOf(b) - placeOf(a)), flaws }
}
