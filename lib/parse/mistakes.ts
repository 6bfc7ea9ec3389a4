// The problems that argv shows before any value is decoded. Each tries to keep one mistake to one problem.
import { isRight } from 'fp-ts/lib/Either.js'
import { inWords, quoted, shown } from '../codec/display'
import { leadingDashes, nameIn } from '../schema/dashes'
import { longNames, negations } from '../schema/members'
import { memo } from '../schema/memo'
import { attempt, expectation } from './decode'
import type { Occurrence, Scan } from './scan'
import {
  allScopes,
  isHidden,
  listedCommands,
  requestOf,
  titleOf,
  visibleFlags,
  type Scope,
  type Slot,
  type Spelling,
} from './scope'
import { guarded, hasSecrets, withoutValue } from './secrets'
import { didYouMean, suggest, wantsHints } from './suggest'

const suggestible = memo((scope: Scope): Array<string> => [
  ...visibleFlags(scope).flatMap(({ leaf }) => (leaf.hidden ? [] : [...longNames(leaf), ...negations(leaf)])),
  ...['help', 'version'].filter((name) => requestOf(scope, name) !== undefined),
])

/** The declared flag that a word such as `--wrokers=8` was probably meant to be. */
export function flagMeant(scope: Scope, word: string): string | undefined {
  const name = nameIn(word)
  const meant = scope.spellings.has(`-${name}`) ? name : suggest(name, suggestible(scope))
  return meant === undefined ? undefined : scope.dialect.dashed(meant)
}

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

const listedScopes = memo((root: Scope): Array<Scope> => allScopes(root).filter((scope) => !isHidden(scope)))

/** Says which other commands have this flag, if any do. */
function pointer(scan: Scan, name: string): { readonly text: string; readonly slot: Slot } | undefined {
  const owners = listedScopes(scan.root).flatMap((scope) => {
    const slot = scope.spellings.get(`-${name}`)?.slot
    return slot?.scope === scope && scope !== scan.scope && !slot.leaf.hidden ? [slot] : []
  })
  const [slot] = owners
  if (slot === undefined) return undefined
  const titles = owners.map(({ scope }) => quoted(titleOf(scope)))
  const later = owners.some(({ scope }) => scope.chain.includes(scan.scope))
  const earlier = owners.some(({ scope }) => scan.scope.chain.includes(scope))
  const advice = later ? ', so put it after that command' : earlier ? ', so put it before the command' : ''
  for (const owner of owners) (scan.mistyped ??= new Set()).add(owner)
  return { text: `; it belongs to ${inWords(titles, 'and')}${advice}`, slot }
}

/** Passes over what follows a faulty flag if that is its value. Gives the last word used. */
function skipValue(scan: Scan, at: number, meant: Slot | undefined): number {
  if (meant !== undefined) (scan.mistyped ??= new Set()).add(meant)
  const next = scan.argv[at + 1]
  if (next === undefined || scan.argv[at]?.includes('=') || meant?.needsValue === false) return at
  const flagLike = /^-[^\d.]/.test(next)
  if (flagLike && (next === '--' || !hasSecrets(scan.root) || flagMeant(scan.scope, next) !== undefined)) return at
  ;(scan.doubtful ??= new Set()).add(at + 1)
  return flagLike || (meant !== undefined && !scan.scope.commands.has(next)) ? at + 1 : at
}

/** `rest` is what follows an unknown short in its cluster. Gives the last word used. */
export function unknownFlag(scan: Scan, written: string, at: number, rest?: string): number {
  if (scan.lost) return at
  const { scope } = scan
  const word = scan.argv[at] ?? ''
  const source = { _tag: 'Argv', index: at } as const
  // Quoting `--token s3cret` as one word must not put the value into the problem.
  let flag = hasSecrets(scan.root) ? written.replace(/\s.*/s, '') : written
  let hint = ''
  let suggestion: string | undefined
  let meant: Slot | undefined
  if (wantsHints(scan.problems)) {
    const whole = nameIn(word)
    const other = pointer(scan, whole)
    suggestion = other === undefined ? flagMeant(scope, rest === undefined ? flag : word) : undefined
    if (rest !== undefined && (other ?? suggestion) !== undefined) flag = `-${whole}`
    const owner = other ?? (suggestion === undefined ? pointer(scan, nameIn(flag)) : undefined)
    meant = owner?.slot ?? scope.spellings.get(suggestion ?? '')?.slot
    const within = rest !== undefined && word !== flag && suggestion === undefined && !hasSecrets(scan.root)
    hint = (within ? ` in ${shown(word)}` : '') + (owner?.text ?? didYouMean(suggestion))
    for (const letter of suggestion === undefined ? (rest ?? '') : '') {
      const unread = scope.spellings.get(`-${letter}`)?.slot
      if (unread !== undefined) (scan.mistyped ??= new Set()).add(unread)
    }
  }
  const message = `unknown flag ${shown(flag)}${hint}`
  scan.problems.push({ _tag: 'UnknownFlag', message, source, flag, ...(suggestion !== undefined && { suggestion }) })
  return skipValue(scan, at, meant)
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
  const suggestion = word === typed ? suggest(word, [...known, 'help']) : undefined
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
