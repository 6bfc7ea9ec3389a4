// The records while they are being written.
import type { Scope, Spelling } from '../scope/scope'
import type { Guesses, Mark, Records, Slip } from './records'

/** The state of one scan. Outside this folder it is seen only as readonly `Records`. */
export interface Cursor extends Records {
  readonly guesses: () => Guesses
  scope: Scope
  readonly found: Array<Array<Mark> | undefined>
  hosts: ReadonlyArray<Scope>
  /** The word at which the default command was entered. */
  impliedAt: number
  readonly positionals: Array<number>
  ownFrom: number
  sureWords: number
  readonly slips: Array<Slip>
  request: Records['request']
  flagsEnded: boolean
  dashesAt: number | undefined
  lost: boolean
  /** The last repeatable flag that stood in this scope. */
  repeated: Spelling | undefined
  doubtful: Set<number> | undefined
}

export function record(cursor: Cursor, id: number, mark: Mark): void {
  const earlier = cursor.found[id]
  if (earlier === undefined) cursor.found[id] = [mark]
  else earlier.push(mark)
}

export function doubt(cursor: Cursor, index: number): void {
  cursor.doubtful ??= new Set()
  cursor.doubtful.add(index)
}
