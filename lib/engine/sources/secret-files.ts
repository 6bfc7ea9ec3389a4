// With `secretFiles`, a secret's `X_FILE` gives it the content of a file. Reading the file is left to the caller.
import type { Env } from '../../base/io'
import { fileVariable } from '../../schema/names'
import { allSlots } from '../scope/navigate'
import type { Slot } from '../scope/scope'
import { textIn, type Assignment, type Inputs, type OptionFault } from './inputs'
import { FileFault, scalar } from './setting'
import { envVariables, type Variable } from './variable-names'
import { assignmentOf, wordsOfVariable } from './variables'

/** What one variable has for its slot. An `X_FILE` has the name of a file, and is unset if it is empty. */
export function assignmentBy(
  variable: Variable,
  source: Assignment['source'],
  text: string | undefined,
  escapedBreak?: true,
): Array<Assignment> {
  const { slot, name: key, newName: newKey, namesFile } = variable
  if (!namesFile) return assignmentOf(slot, source, key, text, escapedBreak).map((one) => ({ ...one, newKey }))
  return text ? [{ slot, source, key, newKey, namesFile, settings: [scalar(text, undefined)] }] : []
}

/** A fault for each `X` that one source sets together with its `X_FILE`. */
export function bothSetIn(assignments: ReadonlyArray<Assignment>): Array<OptionFault> {
  return assignments
    .filter(({ namesFile }) => namesFile)
    .flatMap((second) => {
      const first = assignments.find(({ slot, key }) => slot === second.slot && fileVariable(key) === second.key)
      return first === undefined ? [] : [{ _tag: 'BothSet' as const, first, second }]
    })
}

const secretsOf = ({ scope }: Inputs): Array<Slot> => allSlots(scope.chain).filter(({ leaf }) => leaf.secret)

/** Layers the `X_FILE` variables of the environment, whose rank is `rank`, as their `X` was layered. */
function withFileVariables(inputs: Inputs, env: Env, rank: number): Inputs {
  const given = [...inputs.given]
  const origins = [...inputs.origins]
  const faults = [...inputs.faults]
  for (const slot of secretsOf(inputs)) {
    const assignments = envVariables(slot).flatMap((one) =>
      assignmentBy(one, { _tag: 'Env', name: one.name }, env[one.name]),
    )
    faults.push(...bothSetIn(assignments))
    const [first] = assignments
    const isInArgv = given[slot.id] !== undefined && origins[slot.id] === undefined
    if (isInArgv || !first?.namesFile) continue
    given[slot.id] = first.settings
    origins[slot.id] = { ...first, rank }
  }
  return { ...inputs, given, origins, faults }
}

function fileNamedFor(inputs: Inputs, { id }: Slot): string | undefined {
  const [entry] = inputs.given[id] ?? []
  return entry !== undefined && inputs.origins[id]?.namesFile ? textIn(entry) : undefined
}

/** The files that `withSecretFiles` will ask for. */
export function secretFilesIn(inputs: Inputs, env: Env, rank: number): Array<string> {
  const layered = withFileVariables(inputs, env, rank)
  return secretsOf(layered).flatMap((slot) => fileNamedFor(layered, slot) ?? [])
}

/** Gives each secret whose `X_FILE` has won what `read` finds in that file, as if `X` held it. */
export function withSecretFiles(
  inputs: Inputs,
  env: Env,
  rank: number,
  read: (path: string) => string | FileFault,
): Inputs {
  const layered = withFileVariables(inputs, env, rank)
  const given = [...layered.given]
  const faults = [...layered.faults]
  for (const slot of secretsOf(layered)) {
    const path = fileNamedFor(layered, slot)
    const origin = layered.origins[slot.id]
    if (path === undefined || origin === undefined) continue
    const content = read(path)
    const isUnread = content instanceof FileFault
    given[slot.id] = isUnread ? undefined : wordsOfVariable(slot, origin.source, content)
    if (isUnread) faults.push({ _tag: 'SecretUnread', origin, fault: content })
  }
  return { ...layered, given, faults }
}
