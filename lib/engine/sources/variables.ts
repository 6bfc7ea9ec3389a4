// What the environment has for each slot.
import { isLeft } from 'fp-ts/lib/Either.js'
import type { Env } from '../../base/io'
import type { Source } from '../../base/result'
import { attempt } from '../../codec/codec'
import { hasFields } from '../../codec/shapes'
import { allSlots, arityOf } from '../scope/navigate'
import type { Scope, Slot } from '../scope/scope'
import type { Assignment, SourceSettings } from './inputs'
import type { Setting } from './setting'

/** A repeated flag's variable is split at commas, or as the flag says. */
function itemsIn(slot: Slot, text: string): Array<string> {
  const { repeated, split } = slot
  const arity = arityOf(slot)
  if (!repeated) return [text]
  if (text === '') return []
  if (slot.item !== undefined) return [text]
  const staysWhole = split === false || (split === undefined && hasFields(slot.codec))
  const parts = staysWhole ? [text] : text.split(split ?? ',')
  if (arity === 1) return parts
  return Array.from({ length: Math.ceil(parts.length / arity) }, (_, at) =>
    parts.slice(at * arity, (at + 1) * arity).join(),
  )
}

/** The values that the text of a variable gives a slot. */
export function wordsOfVariable(slot: Slot, source: Source, text: string, escapedBreak?: true): Array<Setting> {
  const line = source._tag === 'File' ? source.line : undefined
  return itemsIn(slot, text).map((item) => ({
    kind: 'scalar',
    text: item,
    json: undefined,
    line,
    untyped: true,
    escapedBreak,
  }))
}

/** An empty variable is a value only if the codec accepts empty text. */
export function assignmentOf(
  slot: Slot,
  source: Source,
  key: string,
  text: string | undefined,
  escapedBreak?: true,
): Array<Assignment> {
  if (typeof text !== 'string' || (text === '' && isLeft(attempt(slot.leaf.codec, '')))) return []
  const newKey = slot.formerVariables.includes(key) ? slot.variables[0] : undefined
  return [{ slot, source, key, newKey, settings: wordsOfVariable(slot, source, text, escapedBreak) }]
}

export function settingsOfEnv(scope: Scope, env: Env): SourceSettings {
  const firstSet = (slot: Slot): Array<Assignment> =>
    [...slot.variables, ...slot.formerVariables]
      .flatMap((name) => assignmentOf(slot, { _tag: 'Env', name }, name, env[name]))
      .slice(0, 1)
  return { assignments: allSlots(scope.chain).flatMap(firstSet), faults: [] }
}
