// The grammar of Go's flag package: one dash or two, no clusters, and flags end at the first argument.
import { requestOf } from '../scope/navigate'
import { takeAttached, takeFlag, takeSlip, takeWord, type Cursor } from './cursor'
import { isDoubtful } from './records'

function readFlag(cursor: Cursor, word: string, at: number): number {
  const { scope } = cursor
  const body = word.slice(word.startsWith('--') ? 2 : 1)
  if (body.startsWith('-') || body.startsWith('=')) return takeSlip(cursor, { _tag: 'BadDashes', scope, at })
  const equals = body.indexOf('=')
  const name = equals < 0 ? body : body.slice(0, equals)
  const spelling = scope.spellings.get(`-${name}`)
  if (spelling !== undefined) {
    return equals < 0 ? takeFlag(cursor, spelling, at) : takeAttached(cursor, spelling, at, body.slice(equals + 1))
  }
  cursor.request = requestOf(scope, name)
  if (cursor.request !== undefined) return cursor.argv.length
  return takeSlip(cursor, { _tag: 'UnknownFlag', scope, at, flag: `-${name}`, rest: undefined })
}

/** Reads word `at`, and the value after it if it needs one. Gives the last word used. */
export function readGo(cursor: Cursor, word: string, at: number): number {
  if (cursor.flagsEnded || word.length < 2 || !word.startsWith('-')) {
    // After a word that may be the value of an unknown flag, flags go on.
    cursor.flagsEnded ||= !isDoubtful(cursor, at)
    return takeWord(cursor, word, at)
  }
  if (word !== '--') return readFlag(cursor, word, at)
  cursor.flagsEnded = true
  return at
}
