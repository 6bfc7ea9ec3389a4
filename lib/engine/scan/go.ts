// The grammar of Go's flag package: one dash or two, no clusters, and flags end at the first argument.
import { requestOf } from '../scope/navigate'
import type { Cursor } from './cursor'
import { takeFaultyFlag, takeUnknownFlag } from './faults'
import { takeAttached, takeFlag } from './flags'
import { spellingOf } from './lookup'
import { isPossibleValue } from './records'
import { takeDashes, takeForeign, takeWord } from './words'

function readFlag(cursor: Cursor, word: string, at: number): number {
  const { scope } = cursor
  const body = word.slice(word.startsWith('--') ? 2 : 1)
  if (body.startsWith('-') || body.startsWith('=')) return takeFaultyFlag(cursor, { _tag: 'BadDashes', scope, at })
  const equals = body.indexOf('=')
  const name = equals < 0 ? body : body.slice(0, equals)
  const spelling = spellingOf(cursor, `-${name}`)
  if (spelling !== undefined) {
    return equals < 0
      ? takeFlag(cursor, spelling, at, word.length)
      : takeAttached(cursor, spelling, at, word.indexOf('=') + 1)
  }
  cursor.request = requestOf(scope, name)
  if (cursor.request !== undefined) return cursor.argv.length
  return takeForeign(cursor, at) ?? takeUnknownFlag(cursor, at, `-${name}`)
}

/** Reads word `at`, and the value after it if it needs one. Gives the last word used. */
export function readGo(cursor: Cursor, word: string, at: number): number {
  if (cursor.flagsEnded || word.length < 2 || !word.startsWith('-')) {
    // After a word that may be the value of an unknown flag, flags go on.
    cursor.flagsEnded ||= !isPossibleValue(cursor, at)
    return takeWord(cursor, word, at)
  }
  return word === '--' ? takeDashes(cursor, at) : readFlag(cursor, word, at)
}
