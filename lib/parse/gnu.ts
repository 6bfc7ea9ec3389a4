// The default grammar: GNU style as spf13/pflag reads it, plus `-name` and negative numbers as arguments.
import { isNumeric } from '../codec/numbers'
import { FIRST_TYPOGRAPHIC_DASH } from '../schema/dashes'
import { dashed } from '../schema/members'
import type { Dialect } from './dialect'
import { badSyntax, longDash, negationWithValue } from './mistakes'
import { takeFlag, takeWord, type Scan } from './scan'
import { requestOf, type Scope } from './scope'
import { unknownFlag } from './unknown'

const DASH = 0x2d

export const isNegativeNumber = (scope: Scope, word: string): boolean =>
  word.charCodeAt(1) !== DASH && isNumeric(word) && ![...'0123456789'].some((digit) => scope.spellings.has(`-${digit}`))

function request(scan: Scan, name: string): boolean {
  const made = requestOf(scan.scope, name)
  if (scan.request !== 'Help') scan.request = made ?? scan.request
  return made !== undefined
}

/** Reads shorts such as `-qvw8`. Gives the last word used. */
function cluster(scan: Scan, word: string, at: number): number {
  for (let start = 1, end = 1; start < word.length; start = end) {
    end += (word.codePointAt(start) ?? 0) > 0xffff ? 2 : 1
    const letter = word.slice(start, end)
    const spelling = scan.scope.spellings.get(`-${letter}`)
    if (spelling === undefined) {
      if (!request(scan, letter)) return unknownFlag(scan, `-${letter}`, at, word.slice(end))
    } else if (word[end] === '=' && end + 1 < word.length) return takeFlag(scan, spelling, at, word.slice(end + 1))
    else if (spelling.slot.needsValue) return takeFlag(scan, spelling, at, word.slice(end) || undefined)
    else takeFlag(scan, spelling, at)
  }
  return at
}

/** Reads a word that starts with a dash and is not just a declared flag. Gives the last word used. */
function compound(scan: Scan, word: string, at: number): number {
  const long = word.charCodeAt(1) === DASH
  const equals = word.indexOf('=')
  const flag = equals < 0 ? word : word.slice(0, equals)
  const spelling = equals < 0 ? undefined : scan.scope.spellings.get(flag)
  // `-n=` is a short whose value is `=`.
  if (spelling !== undefined && (long || equals + 1 < word.length || [...flag].length > 2)) {
    if (spelling.negated) negationWithValue(scan, spelling, at)
    return takeFlag(scan, spelling, at, word.slice(equals + 1))
  }
  const name = flag.slice(long ? 2 : 1)
  if (name.length > 1 && request(scan, name)) return at
  if (!long) return cluster(scan, word, at)
  return name === '' || name.startsWith('-') ? badSyntax(scan, at) : unknownFlag(scan, flag, at)
}

function scan(scan: Scan, start: number): number {
  const { argv, scope } = scan
  for (let index = start; index < argv.length; index++) {
    const word = argv[index] as string
    const first = scan.flagsEnded || word.length < 2 ? 0 : word.charCodeAt(0)
    if (first === DASH) {
      const spelling = scope.spellings.get(word)
      if (spelling !== undefined) index = takeFlag(scan, spelling, index)
      else if (word === '--') scan.flagsEnded = true
      else if (isNegativeNumber(scope, word)) takeWord(scan, word, index)
      else index = compound(scan, word, index)
      continue
    }
    const pasted = first >= FIRST_TYPOGRAPHIC_DASH ? longDash(scan, index) : undefined
    if (pasted !== undefined) index = pasted
    else if (takeWord(scan, word, index)) return index + 1
  }
  return argv.length
}

export const gnu: Dialect = Object.freeze({ scan, dashed, sequential: false })
