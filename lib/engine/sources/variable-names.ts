// Which variables set a flag or argument, in the environment and in a `.env` file.
import { unique } from '../../base/data'
import { fileVariable, hasFileVariables, upperCaseName, variablePaths } from '../../schema/names'
import type { Slot } from '../scope/scope'
import { hasKey, looseKey } from './keys'

/** One name that sets a flag or argument. */
export interface Variable {
  readonly slot: Slot
  readonly name: string
  /** For a former name, the present one. */
  readonly newName: string | undefined
  /** It is a secret's `X_FILE`: it names a file that holds the value. */
  readonly namesFile: boolean
}

function variablesNamed(slot: Slot, names: ReadonlyArray<string>, former: ReadonlyArray<string>): Array<Variable> {
  return unique([...names, ...former]).flatMap((name) => {
    const newName = names.includes(name) ? undefined : names[0]
    const plain = { slot, name, newName, namesFile: false }
    if (!hasFileVariables(slot.leaf, slot.scope.program)) return [plain]
    return [plain, { slot, name: fileVariable(name), newName: newName && fileVariable(newName), namesFile: true }]
  })
}

/** The variables of the environment that set it. The first that is set wins; `X` and `X_FILE` exclude each other. */
export const envVariables = (slot: Slot): Array<Variable> => variablesNamed(slot, slot.variables, slot.formerVariables)

/** In a `.env` file, a flag that says nothing of variables goes by its upper-case name. */
const goesByName = (slot: Slot): boolean => slot.variables.length === 0 && slot.leaf.env === undefined && hasKey(slot)

/** Its upper-case name, and then that of its loose key: `S3_BUCKET` and `S3BUCKET`. */
function upperCaseNames({ scope: { program } }: Slot, path: ReadonlyArray<string>, name: string): Array<string> {
  return unique([upperCaseName(program, path, name), upperCaseName(program, path.map(looseKey), looseKey(name))])
}

/** Whether a name in a `.env` file is another flag's, if another has it too. */
export function givesWay({ slot, name, namesFile }: Variable): boolean {
  return namesFile || (goesByName(slot) && namesInDotenv(slot).slice(0, -1).includes(name))
}

/** Its present names in a `.env` file, without `X_FILE`. */
export function namesInDotenv(slot: Slot): ReadonlyArray<string> {
  if (goesByName(slot)) return upperCaseNames(slot, variablePaths(slot.leaf, slot.scope.paths)[0], slot.leaf.name)
  return hasKey(slot) || slot.kind === 'argument' ? slot.variables : []
}

function formerNamesInDotenv(slot: Slot): ReadonlyArray<string> {
  if (!goesByName(slot)) return hasKey(slot) ? slot.formerVariables : []
  const names = [slot.leaf.name, ...(slot.leaf.formerly ?? [])]
  return variablePaths(slot.leaf, slot.scope.paths).flatMap((path) =>
    names.flatMap((name) => upperCaseNames(slot, path, name)),
  )
}

/** As `envVariables`, for a `.env` file. Those of a flag with `config: false` are known only to be refused. */
export const dotenvVariables = (slot: Slot): Array<Variable> =>
  variablesNamed(slot, namesInDotenv(slot), formerNamesInDotenv(slot))
