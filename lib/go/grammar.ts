// The grammar of Go's flag package: one dash or two, no clusters, and flags end at the first argument.
import { badSyntax, negationWithValue } from '../parse/mistakes'
import { takeFlag, takeWord, type Scan } from '../parse/scan'
import { requestOf } from '../parse/scope'
import { unknownFlag } from '../parse/unknown'

/** Reads the flag in word `at`. Gives the last word used. */
function readFlag(scan: Scan, word: string, at: number): number {
  const body = word.slice(word.startsWith('--') ? 2 : 1)
  if (body.startsWith('-') || body.startsWith('=')) return badSyntax(scan, at)
  const equals = body.indexOf('=')
  const name = equals < 0 ? body : body.slice(0, equals)
  const spelling = scan.scope.spellings.get(`-${name}`)
  if (spelling === undefined) {
    scan.request = requestOf(scan.scope, name)
    return scan.request === undefined ? unknownFlag(scan, `-${name}`, at) : scan.argv.length
  }
  if (spelling.negated && equals >= 0) negationWithValue(scan, spelling, at)
  return takeFlag(scan, spelling, at, equals < 0 ? undefined : body.slice(equals + 1))
}

export function scan(scan: Scan, start: number): number {
  const { argv } = scan
  for (let index = start; index < argv.length; index++) {
    const word = argv[index] as string
    if (!scan.flagsEnded && word === '--') scan.flagsEnded = true
    else if (!scan.flagsEnded && word.length > 1 && word.startsWith('-')) index = readFlag(scan, word, index)
    else {
      // After a word that may be the value of an unknown flag, flags go on.
      scan.flagsEnded ||= !scan.doubtful?.has(index)
      if (takeWord(scan, word, index)) return index + 1
    }
  }
  return argv.length
}
