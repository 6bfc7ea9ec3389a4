// The default grammar: GNU style as spf13/pflag reads it, plus `-name` and negative numbers as arguments.
import { isOneLetter } from '../../schema/names'
import { isDeclared, requestOf } from '../scope/navigate'
import type { Cursor } from './cursor'
import { takeFaultyFlag, takeUnknownFlag } from './faults'
import { takeAttached, takeBare, takeFlag, takeKeyed, takeValue } from './flags'
import {
  asksByName,
  DASH,
  digitsIn,
  hasLongDash,
  isKnownFlag,
  keyedIn,
  readsAsFlag,
  shortsIn,
  spellingIn,
  spellingOf,
} from './lookup'
import { takeDashes, takeForeign, takeWord } from './words'

function takeRequest(cursor: Cursor, name: string): boolean {
  const request = requestOf(cursor.scope, name)
  if (cursor.request !== 'Help') cursor.request = request ?? cursor.request
  return request !== undefined
}

/** Reads shorts such as `-qvw8`. */
function readCluster(cursor: Cursor, word: string, at: number): number {
  for (const { letter, spelling, end, rest } of shortsIn(cursor, word)) {
    if (rest === 'unknown') return takeUnknownFlag(cursor, at, `-${letter}`, word.slice(end))
    if (spelling === undefined) takeRequest(cursor, letter)
    else if (rest === 'shorts') takeBare(cursor, spelling, at, end)
    else if (rest === 'none') return takeFlag(cursor, spelling, at, end)
    else if (rest === 'key') return takeKeyed(cursor, spelling, at, end)
    else return takeAttached(cursor, spelling, at, rest === 'equals' ? end + 1 : end)
  }
  return at
}

/** Reads a word that starts with a dash and is no declared flag, with or without a value. */
export function readCompound(cursor: Cursor, word: string, at: number): number {
  const { scope } = cursor
  const long = word.charCodeAt(1) === DASH
  const equals = word.indexOf('=')
  const flag = equals < 0 ? word : word.slice(0, equals)
  const name = flag.slice(long ? 2 : 1)
  if (!long && isOneLetter(name)) return readCluster(cursor, word, at)
  if (asksByName(scope, flag) && takeRequest(cursor, name)) return at
  if (!long) return readCluster(cursor, word, at)
  if (name === '' || name.startsWith('-')) return takeFaultyFlag(cursor, { _tag: 'BadDashes', scope, at })
  return takeUnknownFlag(cursor, at, flag)
}

/** Reads `-20` or `--define:KEY`. Undefined for any other word. */
function readShorthand(cursor: Cursor, word: string, at: number): number | undefined {
  const digits = digitsIn(cursor, word)
  if (digits !== undefined) return takeValue(cursor, digits, at, at, 1)
  const keyed = keyedIn(cursor, word)
  return keyed && takeKeyed(cursor, keyed, at, keyed.flag.length)
}

/** A long name of the default command wins over a cluster of its parent's shorts that is spelt the same. */
function isForeign(cursor: Cursor, word: string): boolean {
  const { leftovers, defaultCommand } = cursor.scope
  if (leftovers === undefined && defaultCommand === undefined) return false
  const [flag = ''] = word.split('=', 1)
  return (spellingOf(cursor, flag) === undefined && isDeclared(cursor.scope, flag)) || !isKnownFlag(cursor, word)
}

/** Reads word `at`, and the values after it. Gives the last word used. */
export function readGnu(cursor: Cursor, word: string, at: number): number {
  const { scope } = cursor
  if (cursor.flagsEnded || word.length < 2) return takeWord(cursor, word, at)
  if (word.charCodeAt(0) !== DASH) {
    return hasLongDash(scope, word)
      ? takeFaultyFlag(cursor, { _tag: 'LongDash', scope, at })
      : takeWord(cursor, word, at)
  }
  const spelling = spellingIn(cursor, word)
  if (spelling !== undefined) {
    return spelling.flag.length === word.length
      ? takeFlag(cursor, spelling, at, word.length)
      : takeAttached(cursor, spelling, at, spelling.flag.length + 1)
  }
  if (word === '--') return takeDashes(cursor, at)
  if (!readsAsFlag(scope, word)) return takeWord(cursor, word, at)
  const passedOn = isForeign(cursor, word) ? takeForeign(cursor, at) : undefined
  return passedOn ?? readShorthand(cursor, word, at) ?? readCompound(cursor, word, at)
}
