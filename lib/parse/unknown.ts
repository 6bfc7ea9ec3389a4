// An unknown flag: what was meant, and what becomes of the word after it.
import { inWords, MASK, quoted, shown } from '../codec/display'
import { leadingDashes, nameIn } from '../schema/dashes'
import { longNames, negations } from '../schema/members'
import { memo } from '../schema/memo'
import type { Scan } from './scan'
import { allScopes, isHidden, requestOf, titleOf, visibleFlags, type Scope, type Slot } from './scope'
import { guarded, hasSecrets } from './secrets'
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

export const listedScopes = memo((root: Scope): Array<Scope> => allScopes(root).filter((scope) => !isHidden(scope)))

/** What an unknown flag or key was meant to be. */
export interface Guess {
  readonly hint: string
  readonly suggestion?: string
  /** The first decides whether a value follows. None of them is called missing. */
  readonly slots: ReadonlyArray<Slot>
}

/** Says which other commands have this flag, if any do. */
function elsewhere(scan: Scan, name: string): Guess | undefined {
  const slots = listedScopes(scan.root).flatMap((scope) => {
    const slot = scope.spellings.get(`-${name}`)?.slot
    return slot?.scope === scope && scope !== scan.scope && !slot.leaf.hidden ? [slot] : []
  })
  if (slots.length === 0) return undefined
  const titles = slots.map(({ scope }) => quoted(titleOf(scope)))
  const later = slots.some(({ scope }) => scope.chain.includes(scan.scope))
  const earlier = slots.some(({ scope }) => scan.scope.chain.includes(scope))
  const advice = later ? ', so put it after that command' : earlier ? ', so put it before the command' : ''
  return { hint: `; it belongs to ${inWords(titles, 'and')}${advice}`, slots }
}

function nearby({ scope }: Scan, name: string): Guess | undefined {
  const negated = name.startsWith('no-') ? scope.spellings.get(`-${name.slice(3)}`)?.slot : undefined
  // Suggesting `--color` for `--no-color` would suggest the opposite.
  const suggestion =
    negated === undefined
      ? flagMeant(scope, name)
      : negated.leaf.kind === 'toggle'
        ? `${negated.label}=false`
        : undefined
  const slot = negated ?? scope.spellings.get(suggestion ?? '')?.slot
  return suggestion === undefined
    ? undefined
    : { hint: didYouMean(suggestion), suggestion, slots: slot === undefined ? [] : [slot] }
}

/** `-5s` */
const negativeArgument = ({ scope }: Scan, name: string): Guess | undefined =>
  /^\.?\d/.test(name) && scope.arguments.length > 0
    ? { hint: '; to give it as an argument, put -- before it', slots: scope.arguments }
    : undefined

export function excuse(scan: Scan, slots: ReadonlyArray<Slot | undefined>): void {
  for (const slot of slots) if (slot !== undefined) (scan.mistyped ??= new Set()).add(slot)
}

/** Passes over what follows a faulty flag if that is its value. Gives the last word used. */
export function skipValue(scan: Scan, at: number, meant: Slot | undefined): number {
  excuse(scan, [meant])
  const next = scan.argv[at + 1]
  if (next === undefined || scan.argv[at]?.includes('=') || meant?.needsValue === false) return at
  // A word with a dash is most likely the next flag, but a secret may start with one too.
  const flagLike = /^-[^\d.]/.test(next)
  if (flagLike && (next === '--' || !hasSecrets(scan.root) || flagMeant(scan.scope, next) !== undefined)) return at
  ;(scan.doubtful ??= new Set()).add(at + 1)
  return flagLike || (meant !== undefined && !scan.scope.commands.has(next)) ? at + 1 : at
}

/** `rest` is what follows an unknown short in its cluster. Gives the last word used. */
export function unknownFlag(scan: Scan, written: string, at: number, rest?: string): number {
  if (scan.lost) return at
  const word = scan.argv[at] ?? ''
  const secrets = hasSecrets(scan.root)
  // `--tokens3cret` and `'--token s3cret'` must not put the value into the problem.
  const safe = secrets ? (guarded(scan, at).split(MASK)[0] ?? '').replace(/:$|\s.*/s, '') : word
  const name = nameIn(safe)
  const hints = wantsHints(scan.problems)
  const whole = hints ? (elsewhere(scan, name) ?? nearby(scan, name) ?? negativeArgument(scan, name)) : undefined
  const short = rest !== undefined && whole === undefined
  const flag = short || (!secrets && rest === undefined) ? written : leadingDashes(written) + (name || MASK)
  const guess = short && hints ? elsewhere(scan, nameIn(written)) : whole
  const unread = short && hints ? [...rest].map((letter) => scan.scope.spellings.get(`-${letter}`)?.slot) : []
  excuse(scan, [...(guess?.slots ?? []), ...unread])
  const within = short && word !== flag && !secrets ? ` in ${shown(word)}` : ''
  scan.problems.push({
    _tag: 'UnknownFlag',
    message: `unknown flag ${shown(flag)}${within}${guess?.hint ?? ''}`,
    source: { _tag: 'Argv', index: at },
    flag,
    ...(guess?.suggestion !== undefined && { suggestion: guess.suggestion }),
  })
  return skipValue(scan, at, guess?.slots[0])
}
