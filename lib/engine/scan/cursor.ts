// The records while they are being written.
import type { Scope } from '../scope/scope'
import type { EarlyFlag, Guesses, Occurrence, Records, ScanFault } from './records'

/** The state of one scan. Outside this folder it is seen only as readonly `Records`. */
export interface Cursor extends Records {
  readonly guesses: Guesses
  scope: Scope
  readonly found: Array<Array<Occurrence> | undefined>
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
  possibleValues: Set<number> | undefined
}

export function record(cursor: Cursor, id: number, occurrence: Occurrence): void {
  const earlier = cursor.found[id]
  if (earlier === undefined) cursor.found[id] = [occurrence]
  else earlier.push(occurrence)
}

/** The occurrence of a word that is all value: an argument, or one of leftovers. */
export const wholeWord = ({ argv }: Cursor, index: number): Occurrence => ({
  flag: '',
  text: argv[index],
  at: index,
  index,
  start: 0,
})
