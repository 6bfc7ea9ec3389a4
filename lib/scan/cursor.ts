// The records while they are being written, and the steps that every grammar writes them with.
import type { Scope, Spelling } from '../scope/scope'
import { isDoubtful, type FlagSlip, type Guesses, type Mark, type Records, type Slip } from './records'

/** The state of one scan. Outside this folder it is seen only as readonly `Records`. */
export interface Cursor extends Records {
  readonly guesses: Guesses
  scope: Scope
  readonly found: Array<Array<Mark> | undefined>
  readonly positionals: Array<number>
  readonly slips: Array<Slip>
  request: Records['request']
  flagsEnded: boolean
  lost: boolean
  doubtful: Set<number> | undefined
}

export function record(cursor: Cursor, id: number, mark: Mark): void {
  const earlier = cursor.found[id]
  if (earlier === undefined) cursor.found[id] = [mark]
  else earlier.push(mark)
}

/** Records a flag that has no value in its own word `at`. Gives the last word used. */
export function takeFlag(cursor: Cursor, spelling: Spelling, at: number): number {
  const { argv, scope } = cursor
  const { slot, flag, negated } = spelling
  const index = at + 1
  if (slot.needsValue && index < argv.length) {
    record(cursor, slot.id, argv[at] === flag ? index : { flag, text: argv[index], at, index })
    return index
  }
  if (slot.needsValue) cursor.slips.push({ _tag: 'MissingValue', scope, at, spelling })
  record(cursor, slot.id, { flag, text: negated ? 'false' : undefined, at, index: at })
  return at
}

/** Records a flag whose value is the end of its own word `at`. Gives the last word used. */
export function takeAttached(cursor: Cursor, spelling: Spelling, at: number, text: string): number {
  const { slot, flag, negated } = spelling
  if (negated) {
    cursor.slips.push({ _tag: 'NegationWithValue', scope: cursor.scope, at, spelling })
    return takeFlag(cursor, spelling, at)
  }
  record(cursor, slot.id, { flag, text, at, index: at })
  return at
}

/** Records a faulty flag, and passes over the next word if that is its value. Gives the last word used. */
export function takeSlip(cursor: Cursor, slip: FlagSlip): number {
  if (cursor.lost && slip._tag === 'UnknownFlag') return slip.at
  const next = cursor.guesses.wordAfter(cursor, slip)
  cursor.slips.push(slip)
  if (next === 'unrelated') return slip.at
  cursor.doubtful ??= new Set()
  cursor.doubtful.add(slip.at + 1)
  return next === 'value' ? slip.at + 1 : slip.at
}

function takeArgument(cursor: Cursor, index: number): void {
  const { passthrough } = cursor.scope
  const endsFlags = passthrough >= 0 && cursor.positionals.length >= passthrough
  if (endsFlags && !isDoubtful(cursor, index)) cursor.flagsEnded = true
  cursor.positionals.push(index)
}

function enter(cursor: Cursor, child: Scope, word: string, index: number): void {
  record(cursor, cursor.scope.commandId, { flag: word, text: word, at: index, index })
  cursor.scope = child
  cursor.found.length = child.size
  if (child.dialect.sequential) cursor.flagsEnded = false
}

function takeUnknownCommand(cursor: Cursor, at: number): void {
  if (isDoubtful(cursor, at)) return
  const { scope } = cursor
  cursor.lost = !cursor.guesses.isMeantForFlag(cursor, scope, at)
  cursor.slips.push({ _tag: cursor.lost ? 'UnknownCommand' : 'SurplusWord', scope, at })
}

/** Records a word that is no flag. Gives the last word used. */
export function takeWord(cursor: Cursor, word: string, index: number): number {
  const { commands } = cursor.scope
  if (commands.size === 0) takeArgument(cursor, index)
  else if (!cursor.lost) {
    const child = commands.get(word)?.()
    if (child !== undefined) enter(cursor, child, word, index)
    else if (word === 'help') cursor.request = 'Help'
    else takeUnknownCommand(cursor, index)
  }
  return index
}
