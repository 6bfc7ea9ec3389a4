// What a word would be at the place that a scan has reached.
import { isRight } from 'fp-ts/lib/Either.js'
import { FIRST_TYPOGRAPHIC_DASH, leadingDashes, nameIn } from '../../base/typography'
import { isNumeric } from '../../codec/built-in/numbers'
import { attempt } from '../../codec/codec'
import { dashed, isOneLetter } from '../../schema/names'
import { defaultChain, hasSingleDashNames, isDeclared, requestOf, scopesAhead } from '../scope/navigate'
import type { Scope, Slot, Spelling } from '../scope/scope'
import type { Records } from './records'

/** The innermost command, and those above it whose own words are still valid, since no command word has come. */
export type Position = Pick<Records, 'scope' | 'defaultedScopes'>

export const DASH = 0x2d

/** A parent's local flag keeps its name until a command word comes, whatever its default command declares. */
export function spellingOf({ scope, defaultedScopes }: Position, flag: string): Spelling | undefined {
  if (defaultedScopes.length === 0) return scope.spellings.get(flag)
  return (defaultedScopes.findLast(({ spellings }) => spellings.has(flag)) ?? scope).spellings.get(flag)
}

/** The flag that a word is, alone or before `=`. `-n=` is a short with the value `=`, so a short counts only alone. */
export function spellingIn(position: Position, word: string): Spelling | undefined {
  const equals = word.indexOf('=')
  if (equals < 0) return spellingOf(position, word)
  return isOneLetter(word.slice(1, equals)) ? undefined : spellingOf(position, word.slice(0, equals))
}

function isNegativeNumber(scope: Scope, word: string): boolean {
  if (word.charCodeAt(1) === DASH || !isNumeric(word)) return false
  if ([...'0123456789'].some((digit) => isKnownName(scope, digit))) return false
  const isFlagIn = (one: Scope): boolean => one.spellings.has(word) || (one.digits !== undefined && /^-\d+$/.test(word))
  return ![scope, ...defaultChain(scope), ...scopesAhead(scope)].some(isFlagIn)
}

const isKnownName = (scope: Scope, name: string): boolean => isDeclared(scope, dashed(name)) || scope.builtIns.has(name)

/** Whether a word is a known flag, or a cluster of them, behind a typographic dash. */
export function hasLongDash(scope: Scope, word: string): boolean {
  if (word.charCodeAt(0) < FIRST_TYPOGRAPHIC_DASH || leadingDashes(word) === '') return false
  const name = nameIn(word)
  return (
    isKnownName(scope, name) || (/^[a-z]+$/i.test(name) && [...name].every((letter) => isDeclared(scope, `-${letter}`)))
  )
}

/** Whether GNU's grammar takes a word for a flag, known or not, or for `--`. */
export function readsAsFlag(scope: Scope, word: string): boolean {
  if (word.length < 2) return false
  return word.startsWith('-') ? isDeclared(scope, word) || !isNegativeNumber(scope, word) : hasLongDash(scope, word)
}

/** The flag that a dash and digits gives, if the word is that. */
export function digitsIn({ scope, defaultedScopes }: Position, word: string): Spelling | undefined {
  const spelling = (defaultedScopes.findLast(({ digits }) => digits !== undefined) ?? scope).digits
  return spelling !== undefined && /^-\d+$/.test(word) ? spelling : undefined
}

/** Whether a key follows the flag that ends at `end` in a word. */
function isKeyAt({ slot, refusesValue }: Spelling, word: string, end: number): boolean {
  const keyed = slot.leaf.shorthands?.keyed
  return keyed !== undefined && !refusesValue && word.startsWith(keyed.separator, end)
}

/** The keyed flag that a word such as `--define:KEY` starts with. */
export function keyedIn({ scope, defaultedScopes }: Position, word: string): Spelling | undefined {
  const all = defaultedScopes.length === 0 ? scope.keyed : [...defaultedScopes, scope].flatMap(({ keyed }) => keyed)
  return all.find((spelling) => word.startsWith(spelling.flag) && isKeyAt(spelling, word, spelling.flag.length))
}

/** Whether a bare flag takes this plain word after it as its value. */
export function wouldTake(slot: Slot, word: string): boolean {
  if (slot.takes !== 'valid') return slot.takes === 'optional'
  if (slot.kind === 'toggle') return word === 'true' || word === 'false'
  const items = slot.separator === undefined ? [word] : word.split(slot.separator)
  return items.every((item) => isRight(attempt(slot.codec, item)))
}

/** One letter of a cluster. */
export interface Short {
  readonly letter: string
  /** Undefined for `-h`, and for a letter that is not known. */
  readonly spelling: Spelling | undefined
  /** Where it ends in the word. */
  readonly end: number
  /** What the rest of the word is: more shorts, nothing, its value, `=` and its value, a key, or unread. */
  readonly rest: 'shorts' | 'none' | 'value' | 'equals' | 'key' | 'unknown'
}

function restAfter(spelling: Spelling, word: string, end: number): Short['rest'] {
  if (end === word.length) return 'none'
  if (word[end] === '=' && end + 1 < word.length) return 'equals'
  if (isKeyAt(spelling, word, end)) return 'key'
  return spelling.takesAttached ? 'value' : 'shorts'
}

/** The shorts in a word such as `-qvw8`, up to the first that is unknown or takes the rest of the word. */
export function shortsIn(position: Position, word: string): Array<Short> {
  const shorts: Array<Short> = []
  let end = 1
  for (const letter of word.slice(1)) {
    end += letter.length
    const spelling = spellingOf(position, `-${letter}`)
    const undeclared = (): Short['rest'] => (requestOf(position.scope, letter) === undefined ? 'unknown' : 'shorts')
    const rest = spelling === undefined ? undeclared() : restAfter(spelling, word, end)
    shorts.push({ letter, spelling, end, rest })
    if (rest !== 'shorts') break
  }
  return shorts
}

/** The position in a scope that a line has entered by its name. */
export const positionIn = (scope: Scope): Position => ({ scope, defaultedScopes: [] })

/** Whether a flag is `--help` or `--version` by a whole name. */
export function asksByName(scope: Scope, flag: string): boolean {
  const name = flag.replace(/^--?/, '')
  return name.length > 1 && (flag.startsWith('--') || hasSingleDashNames(scope)) && requestOf(scope, name) !== undefined
}

/** Whether a word has several letters after its dash, and each is a short. */
export function isMadeOfShorts(scope: Scope, flag: string): boolean {
  const letters = [...flag.slice(1)]
  return letters.length > 1 && letters.every((letter) => isKnownName(scope, letter))
}

/** Whether a word is read as a long name although each of its letters is a short, as `-xz` is beside `--xz`. */
export function hidesCluster(scope: Scope, word: string): boolean {
  const [flag = ''] = word.split('=', 1)
  return !scope.dialect.sequential && isDeclared(scope, flag) && isMadeOfShorts(scope, flag)
}

/** Whether every name in a word with a dash is known, as a long name or as the letters of a cluster. */
export function isKnownFlag(position: Position, word: string): boolean {
  const [flag = ''] = word.split('=', 1)
  if (spellingOf(position, flag) !== undefined || asksByName(position.scope, flag)) return true
  if ((digitsIn(position, word) ?? keyedIn(position, word)) !== undefined) return true
  return /^-[^-]/.test(flag) && shortsIn(position, flag).at(-1)?.rest !== 'unknown'
}

export const namesCommand = ({ commands }: Scope, word: string): boolean =>
  commands.has(word) || (commands.size > 0 && word === 'help')

/** The parent whose command this word names, unless an argument or `--` shows that it is a word for the default one. */
export function parentWithCommand(records: Records, word: string): Scope | undefined {
  const { scope, positionals, ownFrom, dashesAt } = records
  const open = scope.arguments.length === 0 || (positionals.length === ownFrom && dashesAt === undefined)
  return open ? records.defaultedScopes.find((parent) => namesCommand(parent, word)) : undefined
}

/** Whether word `index` is there, and is no flag, no `--` and no command. */
export function isPlainWord(records: Records, index: number): boolean {
  const word = records.argv[index]
  if (word === undefined || readsAsFlag(records.scope, word)) return false
  const isCommand = [records.scope, ...defaultChain(records.scope)].some((scope) => namesCommand(scope, word))
  return !isCommand && parentWithCommand(records, word) === undefined
}
