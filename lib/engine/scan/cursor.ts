// The records while they are being written.
import type { Scope, Spelling } from '../scope/scope'
import type { EarlyFlag, Guesses, PackedOccurrence, Records, ScanFault } from './records'

/** The state of one scan. Outside this folder it is seen only as readonly `Records`. */
export interface Cursor extends Records {
  readonly guesses: () => Guesses
  scope: Scope
  readonly found: Array<Array<PackedOccurrence> | undefined>
  defaultedScopes: ReadonlyArray<Scope>
  /** The word at which the default command was entered. */
  defaultEnteredAt: number
  readonly positionals: Array<number>
  ownFrom: number
  argumentCount: number
  readonly faults: Array<ScanFault>
  earlyFlags: Array<EarlyFlag>
  request: Records['request']
  flagsEnded: boolean
  dashesAt: number | undefined
  hasUnknownCommand: boolean
  /** The last repeatable flag that was given in this scope. */
  repeated: Spelling | undefined
  possibleValues: Set<number> | undefined
}

export function record(cursor: Cursor, id: number, packed: PackedOccurrence): void {
  const earlier = cursor.found[id]
  if (earlier === undefined) cursor.found[id] = [packed]
  else earlier.push(packed)
}
