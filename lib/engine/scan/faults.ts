// Recording a mistake, and reading on after it.
import type { Scope } from '../scope/scope'
import type { Cursor } from './cursor'
import { isPossibleValue, type FlagFault } from './records'

export function addPossibleValue(cursor: Cursor, index: number): void {
  cursor.possibleValues ??= new Set()
  cursor.possibleValues.add(index)
}

/** Records a faulty flag, and passes over the words that are its values. */
export function takeFaultyFlag(cursor: Cursor, fault: FlagFault): number {
  const { at } = fault
  if (cursor.hasUnknownCommand && fault._tag === 'UnknownFlag') return at
  const values = cursor.guesses.valuesAfter(cursor, fault)
  cursor.faults.push(fault)
  if (values === 'perhaps') {
    addPossibleValue(cursor, at + 1)
    return at
  }
  for (let index = at + 1; index <= at + values; index++) addPossibleValue(cursor, index)
  return at + values
}

/** `rest` is what follows an unknown short in its cluster. */
export const takeUnknownFlag = (cursor: Cursor, at: number, flag: string, rest?: string): number =>
  takeFaultyFlag(cursor, { _tag: 'UnknownFlag', scope: cursor.scope, at, flag, rest })

export function takeUnknownCommand(cursor: Cursor, scope: Scope, at: number): void {
  if (isPossibleValue(cursor, at)) return
  const surplus = cursor.guesses.isMeantForFlag(cursor, cursor.scope, at)
  cursor.faults.push(surplus ? { _tag: 'SurplusWord', scope: cursor.scope, at } : { _tag: 'UnknownCommand', scope, at })
  cursor.hasUnknownCommand = !surplus
}

/** A word that names a command of `parent`, after a flag has entered the default one. */
export function takeLateCommand(cursor: Cursor, parent: Scope, word: string, at: number): void {
  if (!parent.commands.has(word)) cursor.request = 'Help'
  else if (cursor.faults.length === 0)
    cursor.faults.push({ _tag: 'LateCommand', scope: parent, at, flagAt: cursor.defaultEnteredAt })
  cursor.hasUnknownCommand = true
}

/** Leaves out up to `limit` of the words that `drop` picks. */
function without(words: ReadonlyArray<number>, limit: number, drop: (index: number) => boolean): Array<number> {
  const kept: Array<number> = []
  let dropped = 0
  for (const index of words) {
    if (dropped < limit && drop(index)) dropped++
    else kept.push(index)
  }
  return kept
}

/** Leaves out up to `spare` of the words that may be the value of a faulty flag. */
export const withoutPossibleValues = (cursor: Cursor, words: ReadonlyArray<number>, spare: number): Array<number> =>
  without(words, spare, (index) => isPossibleValue(cursor, index))

/** Reports the words beyond the first `room`. In `--force false FILE` the word too many is `false`. */
export function withoutSurplus(cursor: Cursor, words: ReadonlyArray<number>, room: number): Array<number> {
  const { scope, guesses } = cursor
  const blame = (at: number): void => void cursor.faults.push({ _tag: 'SurplusWord', scope, at })
  const kept = without(words, words.length - room, (index) => {
    if (!guesses.isMeantForFlag(cursor, scope, index)) return guesses.followsMisreadName(cursor, index)
    blame(index)
    return true
  })
  kept.slice(room).forEach(blame)
  return kept
}
