// The default grammar: GNU style as spf13/pflag reads it, plus `-name` and negative numbers as arguments.
import { FIRST_TYPOGRAPHIC_DASH, leadingDashes, nameIn } from '../base/dashes'
import { isNumeric } from '../codec/numbers'
import { isOneLetter } from '../schema/members'
import { requestOf } from '../scope/navigate'
import type { Scope } from '../scope/scope'
import { takeAttached, takeFlag, takeSlip, takeWord, type Cursor } from './cursor'

const DASH = 0x2d

export const isNegativeNumber = (scope: Scope, word: string): boolean =>
  word.charCodeAt(1) !== DASH && isNumeric(word) && ![...'0123456789'].some((digit) => scope.spellings.has(`-${digit}`))

/** Whether a word is a known flag behind a typographic dash. */
function hasLongDash(scope: Scope, word: string): boolean {
  if (leadingDashes(word) === '') return false
  const name = nameIn(word)
  return scope.spellings.has(`-${name}`) || requestOf(scope, name) !== undefined
}

function takeRequest(cursor: Cursor, name: string): boolean {
  const request = requestOf(cursor.scope, name)
  if (cursor.request !== 'Help') cursor.request = request ?? cursor.request
  return request !== undefined
}

/** Reads shorts such as `-qvw8`. */
function readCluster(cursor: Cursor, word: string, at: number): number {
  const { scope } = cursor
  let end = 1
  for (const letter of word.slice(1)) {
    end += letter.length
    const flag = `-${letter}`
    const spelling = scope.spellings.get(flag)
    if (spelling === undefined) {
      if (takeRequest(cursor, letter)) continue
      return takeSlip(cursor, { _tag: 'UnknownFlag', scope, at, flag, rest: word.slice(end) })
    }
    if (end === word.length) return takeFlag(cursor, spelling, at)
    if (word[end] === '=' && end + 1 < word.length) return takeAttached(cursor, spelling, at, word.slice(end + 1))
    if (spelling.slot.needsValue) return takeAttached(cursor, spelling, at, word.slice(end))
    takeFlag(cursor, spelling, at)
  }
  return at
}

/** Reads a word that starts with a dash and is not just a declared flag. */
function readCompound(cursor: Cursor, word: string, at: number): number {
  const { scope } = cursor
  const long = word.charCodeAt(1) === DASH
  const equals = word.indexOf('=')
  const flag = equals < 0 ? word : word.slice(0, equals)
  const name = flag.slice(long ? 2 : 1)
  if (!long && isOneLetter(name)) return readCluster(cursor, word, at)
  const spelling = scope.spellings.get(flag)
  if (spelling !== undefined) return takeAttached(cursor, spelling, at, word.slice(equals + 1))
  if (name.length > 1 && takeRequest(cursor, name)) return at
  if (!long) return readCluster(cursor, word, at)
  if (name === '' || name.startsWith('-')) return takeSlip(cursor, { _tag: 'BadDashes', scope, at })
  return takeSlip(cursor, { _tag: 'UnknownFlag', scope, at, flag, rest: undefined })
}

/** Reads word `at`, and the value after it if it needs one. Gives the last word used. */
export function readGnu(cursor: Cursor, word: string, at: number): number {
  const { scope } = cursor
  if (cursor.flagsEnded || word.length < 2) return takeWord(cursor, word, at)
  const first = word.charCodeAt(0)
  if (first !== DASH) {
    const pasted = first >= FIRST_TYPOGRAPHIC_DASH && hasLongDash(scope, word)
    return pasted ? takeSlip(cursor, { _tag: 'LongDash', scope, at }) : takeWord(cursor, word, at)
  }
  const spelling = scope.spellings.get(word)
  if (spelling !== undefined) return takeFlag(cursor, spelling, at)
  if (word !== '--') return isNegativeNumber(scope, word) ? takeWord(cursor, word, at) : readCompound(cursor, word, at)
  cursor.flagsEnded = true
  return at
}
