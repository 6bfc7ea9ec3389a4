// The problems that argv shows before any value is decoded. Each tries to keep one mistake to one problem.
import { isRight } from 'fp-ts/lib/Either.js'
import { inWords, quoted, shown } from '../codec/display'
import { leadingDashes, nameIn } from '../schema/dashes'
import { attempt, expectation } from './decode'
import type { Occurrence, Scan } from './scan'
import { listedCommands, requestOf, type Slot, type Spelling } from './scope'
import { guarded, hasSecrets, withoutValue } from './secrets'
import { didYouMean, suggest, wantsHints } from './suggest'
import { flagMeant, listedScopes, skipValue } from './unknown'

/** `-wrokers` reads as `-w rokers`. If that value is bad, this is the flag that was meant. */
export function mistypedLongName(scan: Scan, { flag, at, index, outside }: Occurrence): string | undefined {
  const word = scan.argv[at] ?? ''
  const attached = outside === undefined && at === index && flag.length === 2 && /^-[a-z][a-z-]{2}/i.test(word)
  return attached ? flagMeant(scan.scope, word) : undefined
}

/** Whether word `index` is the `8` of `-wrokers 8`, whose one problem is the bad value `rokers`. */
export function afterMistypedName(scan: Scan, index: number): boolean {
  const before = scan.argv[index - 1] ?? ''
  const slot = scan.scope.spellings.get(before.slice(0, 2))?.slot
  const last = slot && scan.found[slot.id]?.at(-1)
  if (slot === undefined || last?.at !== index - 1 || before.includes('=')) return false
  return mistypedLongName(scan, last) !== undefined && !isRight(attempt(slot.leaf.codec, last.text ?? ''))
}

function reportSyntax(scan: Scan, index: number, why: string): void {
  const whole = scan.argv[index] ?? ''
  const word = hasSecrets(scan.root) ? withoutValue(whole) : whole
  const message = `bad flag syntax ${quoted(word)}${why}`
  scan.problems.push({ _tag: 'BadSyntax', message, source: { _tag: 'Argv', index }, word })
}

/** `---x` or `--=x`. Gives the last word used. */
export function badSyntax(scan: Scan, at: number): number {
  const meant = wantsHints(scan.problems) ? flagMeant(scan.scope, scan.argv[at] ?? '') : undefined
  reportSyntax(scan, at, didYouMean(meant) || ': expected one or two dashes, then a name')
  return skipValue(scan, at, scan.scope.spellings.get(meant ?? '')?.slot)
}

/** If word `at` is a declared flag behind a typographic dash, reports it and gives the last word used. */
export function longDash(scan: Scan, at: number): number | undefined {
  const word = scan.argv[at] ?? ''
  if (leadingDashes(word) === '') return undefined
  const name = nameIn(word)
  const slot = scan.scope.spellings.get(`-${name}`)?.slot
  if (slot === undefined && requestOf(scan.scope, name) === undefined) return undefined
  reportSyntax(
    scan,
    at,
    `: it starts with a long dash, as pasted text often does; type ${scan.scope.dialect.dashed(name)}`,
  )
  return skipValue(scan, at, slot)
}

export function negationWithValue(scan: Scan, { flag }: Spelling, at: number): void {
  reportSyntax(scan, at, `: ${flag} takes no value`)
}

export function missingValue(scan: Scan, { leaf }: Slot, flag: string, index: number): void {
  const expected = expectation(leaf)
  const message = `${flag} needs a value${expected === undefined ? '' : `: expected ${expected}`}`
  scan.problems.push({ _tag: 'MissingValue', message, source: { _tag: 'Argv', index }, name: leaf.name, flag })
}

export function unknownCommand(scan: Scan, typed: string, index: number): void {
  const word = guarded(scan, index)
  const known = listedCommands(scan.scope)
  const nested = listedScopes(scan.root).find(
    ({ chain, path }) => chain.slice(0, -1).includes(scan.scope) && path.at(-1) === word,
  )
  const suggestion =
    word === typed
      ? (nested?.path.slice(scan.scope.path.length).join(' ') ?? suggest(word, [...known, 'help']))
      : undefined
  const hint = didYouMean(suggestion) || (known.length > 0 ? `; expected ${inWords(known, 'or')}` : '')
  const message = `unknown command ${quoted(word)}${hint}`
  const source = { _tag: 'Argv', index } as const
  scan.problems.push({ _tag: 'UnknownCommand', message, source, word, ...(suggestion !== undefined && { suggestion }) })
  scan.lost = true
}

/** The flag before word `index`, if it takes a value only through `=` and this word would do as one: `--force false`. */
export function afterBareFlag(scan: Scan, index: number): string | undefined {
  const spelling = scan.scope.spellings.get(scan.argv[index - 1] ?? '')
  if (spelling === undefined || spelling.negated || spelling.slot.needsValue || !wantsHints(scan.problems))
    return undefined
  const { id, leaf } = spelling.slot
  const fits = isRight(attempt(leaf.codec, scan.argv[index] ?? ''))
  return fits && scan.found[id]?.some(({ at }) => at === index - 1) ? spelling.flag : undefined
}

export function equalsHint(scan: Scan, index: number): string {
  const flag = afterBareFlag(scan, index)
  return flag === undefined ? '' : `; to give it to ${flag}, write ${flag}=${shown(guarded(scan, index))}`
}

export function unexpectedArgument(scan: Scan, index: number): void {
  const word = guarded(scan, index)
  const message = `unexpected argument ${quoted(word)}${equalsHint(scan, index)}`
  scan.problems.push({ _tag: 'UnexpectedArgument', message, source: { _tag: 'Argv', index }, word })
}
