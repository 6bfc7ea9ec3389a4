// Recording a flag and its values, for every grammar. Each step gives the index of the last word that it used.
import { arityOf } from '../scope/navigate'
import type { Slot, Spelling } from '../scope/scope'
import { addPossibleValue, record, type Cursor } from './cursor'
import { isPlainWord } from './lookup'
import { MAX_START, packFlagWord, type FlagFault } from './records'

/** Whether one word gives it one value. */
const isOneValue = ({ parts, separator }: Slot): boolean => parts === undefined && separator === undefined

/** Whether word `at`, which holds `flag`, holds nothing else. */
const isWholeWord = ({ argv }: Cursor, flag: string, at: number): boolean => argv[at]?.length === flag.length

function takeBare(cursor: Cursor, { slot, flag, negated }: Spelling, at: number, end: number): number {
  const isWhole = !negated && isWholeWord(cursor, flag, at)
  record(
    cursor,
    slot.id,
    isWhole ? packFlagWord(at, 0) : { flag, text: negated ? 'false' : undefined, at, index: at, start: end },
  )
  return at
}

function lackValue(cursor: Cursor, spelling: Spelling, at: number): number {
  cursor.faults.push({ _tag: 'MissingValue', scope: cursor.scope, at, spelling })
  return takeBare(cursor, spelling, at, cursor.argv[at]?.length ?? 0)
}

/** Records the value that starts at `start` in word `index`. */
function takeValue(cursor: Cursor, spelling: Spelling, at: number, index: number, start: number): number {
  const { argv } = cursor
  const { slot, flag } = spelling
  const text = (argv[index] ?? '').slice(start)
  const last = index + arityOf(slot) - 1
  if (last >= argv.length) return Math.max(last, lackValue(cursor, spelling, at))
  if (last > index) record(cursor, slot.id, { flag, text, at, index, start, rest: argv.slice(index + 1, last + 1) })
  else if (slot.separator === undefined) record(cursor, slot.id, { flag, text, at, index, start })
  else for (const item of text.split(slot.separator)) record(cursor, slot.id, { flag, text: item, at, index, start })
  return last
}

/** Records the word after a flag as its value. */
function takeNext(cursor: Cursor, spelling: Spelling, at: number): number {
  const { slot, flag } = spelling
  const next = at + 1
  if (next === cursor.argv.length) return lackValue(cursor, spelling, at)
  if (!isOneValue(slot) || !isWholeWord(cursor, flag, at)) return takeValue(cursor, spelling, at, next, 0)
  record(cursor, slot.id, next)
  return next
}

function takeSeveral(cursor: Cursor, spelling: Spelling, at: number): number {
  let last = takeNext(cursor, spelling, at)
  while (isPlainWord(cursor, last + 1)) last = takeValue(cursor, spelling, at, last + 1, 0)
  return last
}

/** Records a flag that has no value in its own word, where it ends at `end`. */
export function takeFlag(cursor: Cursor, spelling: Spelling, at: number, end: number): number {
  const { form } = spelling
  switch (form._tag) {
    case 'Value':
    case 'Tuple':
      return takeNext(cursor, spelling, at)
    case 'Several':
      return takeSeveral(cursor, spelling, at)
    case 'OptionalValue': {
      const takesNext = form.takes === 'optional' && isPlainWord(cursor, at + 1)
      return takesNext ? takeValue(cursor, spelling, at, at + 1, 0) : takeBare(cursor, spelling, at, end)
    }
    case 'Toggle':
    case 'Counter':
      return takeBare(cursor, spelling, at, end)
  }
}

/** Records a flag whose value starts at `start` in its own word. */
export function takeAttached(cursor: Cursor, spelling: Spelling, at: number, start: number): number {
  if (!spelling.negated) return takeValue(cursor, spelling, at, at, start)
  cursor.faults.push({ _tag: 'NegationWithValue', scope: cursor.scope, at, spelling })
  return takeBare(cursor, spelling, at, start)
}

/** As `takeAttached`, for a word that is all of `flag=value`. */
export function takeWithEquals(cursor: Cursor, spelling: Spelling, at: number): number {
  const { slot, flag, negated } = spelling
  const start = flag.length + 1
  if (negated || !isOneValue(slot) || start >= MAX_START) return takeAttached(cursor, spelling, at, start)
  record(cursor, slot.id, packFlagWord(at, start))
  return at
}

/** Records a faulty flag, and passes over the words that are its values. */
export function takeFaultyFlag(cursor: Cursor, fault: FlagFault): number {
  const { at } = fault
  if (cursor.hasUnknownCommand && fault._tag === 'UnknownFlag') return at
  const values = cursor.guesses().valuesAfter(cursor, fault)
  cursor.faults.push(fault)
  if (values === 'perhaps') {
    addPossibleValue(cursor, at + 1)
    return at
  }
  for (let index = at + 1; index <= at + values; index++) addPossibleValue(cursor, index)
  return at + values
}
