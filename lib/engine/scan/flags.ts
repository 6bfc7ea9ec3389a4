// Recording a flag and its values, for every grammar. Each step gives the index of the last word that it used.
import { arityOf, isForArgv } from '../scope/navigate'
import type { Slot, Spelling } from '../scope/scope'
import { record, type Cursor } from './cursor'
import { isPlainWord, wouldTake } from './lookup'
import type { Occurrence, Records } from './records'

/** A setting with no flag is still recorded, so that its value is passed over, and masked if it is a secret. */
function refuseSetting({ faults, scope }: Cursor, spelling: Spelling, at: number): void {
  if (!isForArgv(spelling.slot)) faults.push({ _tag: 'NotAFlag', scope, at, spelling })
}

export function takeBare(cursor: Cursor, spelling: Spelling, at: number, end: number): number {
  const { slot, flag, form } = spelling
  const bare = { flag, text: undefined, at, index: at, start: end }
  refuseSetting(cursor, spelling, at)
  if (form._tag === 'Negation') record(cursor, slot.id, { ...bare, text: 'false' })
  else if (form._tag === 'Preset') record(cursor, slot.id, { ...bare, preset: form.preset })
  else record(cursor, slot.id, bare)
  return at
}

function lackValue(cursor: Cursor, spelling: Spelling, at: number): number {
  if (isForArgv(spelling.slot)) cursor.faults.push({ _tag: 'MissingValue', scope: cursor.scope, at, spelling })
  return takeBare(cursor, spelling, at, cursor.argv[at]?.length ?? 0)
}

/** Records one text, or each of its items if the flag has `split`. */
function recordText(cursor: Cursor, { id, separator }: Slot, occurrence: Occurrence & { readonly text: string }): void {
  if (separator === undefined) record(cursor, id, occurrence)
  else for (const text of occurrence.text.split(separator)) record(cursor, id, { ...occurrence, text })
}

/** The index after the last word of a value whose first word is `index`. */
export function endOfValue({ argv }: Records, slot: Slot, index: number): number {
  if (slot.item === undefined) return index + arityOf(slot)
  const end = slot.until === undefined ? -1 : argv.indexOf(slot.until, index + 1)
  return end < 0 ? argv.length : end
}

/** Records the value that starts at `start` in word `index`. */
export function takeValue(cursor: Cursor, spelling: Spelling, at: number, index: number, start: number): number {
  const { argv } = cursor
  const { slot, flag } = spelling
  const first = { flag, text: (argv[index] ?? '').slice(start), at, index, start }
  const end = endOfValue(cursor, slot, index)
  if (end > argv.length) return Math.max(end - 1, lackValue(cursor, spelling, at))
  refuseSetting(cursor, spelling, at)
  if (slot.isMultiWord) record(cursor, slot.id, { ...first, rest: argv.slice(index + 1, end) })
  else recordText(cursor, slot, first)
  // The word that ends a `rest` is used too.
  return slot.until === undefined ? end - 1 : end
}

/** Records the word after a flag as its value. */
const takeNext = (cursor: Cursor, spelling: Spelling, at: number): number =>
  at + 1 === cursor.argv.length ? lackValue(cursor, spelling, at) : takeValue(cursor, spelling, at, at + 1, 0)

function takeSeveral(cursor: Cursor, spelling: Spelling, at: number): number {
  let last = takeNext(cursor, spelling, at)
  while (isPlainWord(cursor, last + 1)) last = takeValue(cursor, spelling, at, last + 1, 0)
  return last
}

/** Records a flag that has no value in its own word, where it ends at `end`. */
export function takeFlag(cursor: Cursor, spelling: Spelling, at: number, end: number): number {
  const { slot, takes, until } = spelling
  const next = cursor.argv[at + 1]
  if (until !== undefined && next === until) return lackValue(cursor, spelling, at) + 1
  if (takes === 'several') return takeSeveral(cursor, spelling, at)
  if (spelling.needsValue) return takeNext(cursor, spelling, at)
  const takesNext = takes !== undefined && isPlainWord(cursor, at + 1) && wouldTake(slot, next ?? '')
  return takesNext ? takeValue(cursor, spelling, at, at + 1, 0) : takeBare(cursor, spelling, at, end)
}

/** Records a flag whose value starts at `start` in its own word. */
export function takeAttached(cursor: Cursor, spelling: Spelling, at: number, start: number): number {
  if (!spelling.refusesValue) return takeValue(cursor, spelling, at, at, start)
  cursor.faults.push({ _tag: 'UnwantedValue', scope: cursor.scope, at, spelling })
  return takeBare(cursor, spelling, at, start)
}

/** Records `--define:KEY=VALUE` or `--define:KEY VALUE`, where the flag ends at `end`. */
export function takeKeyed(cursor: Cursor, spelling: Spelling, at: number, end: number): number {
  const { argv, scope } = cursor
  const { slot, flag } = spelling
  const { separator = '', pairSeparator = '' } = slot.leaf.shorthands?.keyed ?? {}
  const word = argv[at] ?? ''
  const start = end + separator.length
  const equals = word.indexOf('=', start)
  const key = equals < 0 ? word.slice(start) : word.slice(start, equals)
  const value = equals < 0 ? argv[at + 1] : word.slice(equals + 1)
  const index = equals < 0 ? at + 1 : at
  if (key === '' || key.includes(pairSeparator)) cursor.faults.push({ _tag: 'BadKey', scope, at, spelling })
  else if (value === undefined) lackValue(cursor, spelling, at)
  else recordText(cursor, slot, { flag, text: key + pairSeparator + value, at, index, start: equals < 0 ? 0 : start })
  return index
}
