// What a variable has for its slot. With `secretFiles`, the `X_FILE` of a secret gives it the content of a file.
import { isLeft } from 'fp-ts/lib/Either.js'
import type { Env } from '../../base/io'
import type { Source } from '../../base/result'
import { attempt } from '../../codec/codec'
import { hasFields } from '../../codec/shapes'
import { fileVariable } from '../../schema/names'
import { allSlots, arityOf } from '../scope/navigate'
import type { Scope, Slot } from '../scope/scope'
import { textIn, type Assignment, type Inputs, type Origin, type ReadSecret, type SourceSettings } from './inputs'
import { scalar, textOf, type Setting } from './setting'
import { envVariables, type Variable } from './variable-names'

/** A repeated flag's variable is split as the flag says, or else read as people write a list: `a, b,`. */
function itemsIn(slot: Slot, text: string): Array<string> {
  const { repeated, split } = slot
  const arity = arityOf(slot)
  if (!repeated) return [text]
  if (text === '') return []
  if (slot.item !== undefined || split === false || (split === undefined && hasFields(slot.codec))) return [text]
  if (split !== undefined) return text.split(split)
  const parts = text.split(',').map((part) => part.trim())
  if (arity === 1) return parts.filter((part) => part !== '')
  if (parts.length % arity === 1 && parts.at(-1) === '') parts.pop()
  return Array.from({ length: Math.ceil(parts.length / arity) }, (_, at) =>
    parts.slice(at * arity, (at + 1) * arity).join(),
  )
}

/** The values that the text of a variable gives a slot. */
function wordsOfVariable(slot: Slot, source: Source, text: string, hasControlEscape?: true): Array<Setting> {
  const line = source._tag === 'File' ? source.line : undefined
  return itemsIn(slot, text).map((item) => ({
    kind: 'scalar',
    text: item,
    json: undefined,
    line,
    untyped: true,
    hasControlEscape,
  }))
}

/** What one variable has for its slot. An empty one is a value only if the codec accepts empty text. */
export function assignmentBy(
  variable: Variable,
  source: Source,
  text: string | undefined,
  hasControlEscape?: true,
): Array<Assignment> {
  const { slot, name: key, newName: newKey, namesFile } = variable
  if (typeof text !== 'string' || (text === '' && (namesFile || isLeft(attempt(slot.codec, ''))))) return []
  const settings = namesFile ? [scalar(text, undefined)] : wordsOfVariable(slot, source, text, hasControlEscape)
  return [{ slot, source, key, newKey, namesFile, settings }]
}

/** An `X` that one source sets together with its `X_FILE` is a fault. If it is empty, as `${X:-}` gives, it is unset. */
export function withFileVariablesChecked(all: ReadonlyArray<Assignment>): SourceSettings {
  const pairs = all
    .filter(({ namesFile }) => namesFile)
    .flatMap((second) => {
      const first = all.find(({ slot, key }) => slot === second.slot && fileVariable(key) === second.key)
      return first === undefined ? [] : [{ _tag: 'BothSet' as const, first, second }]
    })
  const blanks = pairs.map(({ first }) => first).filter(({ settings }) => settings.every((one) => textOf(one) === ''))
  return {
    assignments: all.filter((one) => !blanks.includes(one)),
    faults: pairs.filter(({ first }) => !blanks.includes(first)),
  }
}

/** Of the variables of a flag, the first that is set wins. */
export function settingsOfEnv(scope: Scope, env: Env): SourceSettings {
  const bySlot = allSlots(scope.chain)
    .filter(({ variables }) => variables.length > 0)
    .map((slot) =>
      envVariables(slot).flatMap((one) => assignmentBy(one, { _tag: 'Env', name: one.name }, env[one.name])),
    )
    .map(withFileVariablesChecked)
  return {
    assignments: bySlot.flatMap(({ assignments }) => assignments.slice(0, 1)),
    faults: bySlot.flatMap(({ faults }) => faults),
  }
}

/** For each secret whose `X_FILE` has won, the file that it names. */
export const secretFilesIn = ({ scope, given, origins }: Inputs): Array<readonly [Slot, Origin, string]> =>
  allSlots(scope.chain).flatMap((slot) => {
    const [origin, entry] = [origins[slot.id], given[slot.id]?.[0]]
    return origin?.namesFile && entry !== undefined ? [[slot, origin, textIn(entry) ?? ''] as const] : []
  })

/** Gives each of those secrets what `read` finds in its file, as if `X` held it. */
export function withSecretFiles(inputs: Inputs, read: ReadSecret): Inputs {
  const given = [...inputs.given]
  const faults = [...inputs.faults]
  for (const [slot, origin, path] of secretFilesIn(inputs)) {
    const content = read(path, slot, inputs)
    const isUnread = typeof content !== 'string'
    given[slot.id] = isUnread ? undefined : wordsOfVariable(slot, origin.source, content)
    if (isUnread) faults.push({ _tag: 'SecretUnread', origin, fault: content })
  }
  return { ...inputs, given, faults }
}
