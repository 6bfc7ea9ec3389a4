// Guesses at what a faulty line meant. The scanner follows them, so that one mistake gives one problem.
import { isLeft, isRight } from 'fp-ts/lib/Either.js'
import { nameIn } from '../base/typography'
import { attempt } from '../codec/codec'
import { parentWithCommand, isPlainWord } from '../scan/lookup'
import { occurrenceAt, type FlagFault, type Guesses, type Occurrence, type Records } from '../scan/records'
import { takesOf } from '../schema/forms'
import { arityOf } from '../scope/navigate'
import type { Scope, Slot } from '../scope/scope'
import { flagElsewhere, flagMeant, nameMeant, positionOf, slotSpelt } from './guess-flag'
import { hasSecrets } from './secret-words'
import { NO_GUESS, suggesting, wantsHints, type Guess } from './hints'
import { MASK, safeUnknownFlag } from './redact'

/** `--token:s3cret`, of which only the declared name may be shown. */
function isRunTogether(records: Records, fault: FlagFault): boolean {
  if (fault._tag !== 'UnknownFlag') return false
  const { name } = safeUnknownFlag(records, fault)
  return fault.scope.spellings.has(`-${name}`) && name !== nameIn(records.argv[fault.at] ?? '')
}

/** What a faulty flag was meant to be. `whole` is false if that concerns just one letter of a cluster. */
export function guessFlag(records: Records, fault: FlagFault, hints: boolean): Guess & { readonly whole: boolean } {
  const { scope } = fault
  const word = records.argv[fault.at] ?? ''
  if (fault._tag !== 'UnknownFlag') {
    const suggestion = hints || fault._tag === 'LongDash' ? flagMeant(scope, word) : undefined
    return { ...NO_GUESS, ...suggesting(suggestion, slotSpelt(scope, suggestion)), whole: true }
  }
  const position = positionOf(records, fault)
  const { name, flag } = safeUnknownFlag(records, fault)
  if (isRunTogether(records, fault)) {
    return { hint: '; put = between it and its value', slots: slotSpelt(scope, `-${name}`), whole: true }
  }
  const byName = hints ? nameMeant(position, name) : undefined
  if (byName !== undefined || fault.rest === undefined || flag.endsWith(MASK))
    return { ...NO_GUESS, ...byName, whole: true }
  return { ...NO_GUESS, ...(hints && flagElsewhere(position, nameIn(fault.flag))), whole: false }
}

/** How many words the flag that was meant would have taken. */
function wordsTaken(records: Records, meant: Slot, at: number): number {
  let count = Math.min(arityOf(meant), records.argv.length - at - 1)
  while (meant.form._tag === 'Several' && isPlainWord(records, at + count + 1)) count++
  return count
}

function valuesAfter(records: Records, fault: FlagFault): number | 'perhaps' {
  const { scope, at } = fault
  const next = records.argv[at + 1]
  if (next === undefined || next === '--') return 0
  const [meant] = guessFlag(records, fault, wantsHints(records.faults)).slots
  if (records.argv[at]?.includes('='))
    return meant === undefined ? 0 : Math.min(arityOf(meant) - 1, records.argv.length - at - 1)
  if (meant !== undefined && !meant.needsValue && takesOf(meant) !== 'optional') return 0
  // A word with a dash is most likely the next flag, but a secret may start with one too.
  if (/^-[^\d.]/.test(next)) return hasSecrets(scope) && flagMeant(scope, next) === undefined ? 1 : 0
  if (isRunTogether(records, fault)) return 'perhaps'
  const isCommand = scope.commands.has(next) || parentWithCommand(records, next) !== undefined
  return meant === undefined || isCommand ? 'perhaps' : wordsTaken(records, meant, at)
}

/** The flag before word `index`, if it takes a value only through `=` and this word would do as one: `--force false`. */
export function bareFlagBefore(records: Records, scope: Scope, index: number): string | undefined {
  const spelling = scope.spellings.get(records.argv[index - 1] ?? '')
  if (spelling === undefined || spelling.negated || spelling.slot.needsValue) return undefined
  const { slot, flag } = spelling
  const fits = isRight(attempt(slot.leaf.codec, records.argv[index] ?? ''))
  const wasBare = occurrenceAt(records.found[slot.id] ?? [], index - 1) !== undefined
  return fits && wasBare ? flag : undefined
}

/** `-wrokers` reads as `-w rokers`. If that value is bad, this is the flag that was meant. */
export function misreadName({ argv, scope }: Records, { flag, at, index }: Occurrence): string | undefined {
  const word = argv[at] ?? ''
  const attached = at === index && flag.length === 2 && /^-[a-z][a-z-]{2}/i.test(word)
  return attached ? flagMeant(scope, word) : undefined
}

function followsMisreadName(records: Records, index: number): boolean {
  const before = records.argv[index - 1] ?? ''
  const [slot] = slotSpelt(records.scope, before.slice(0, 2))
  const packed = records.found[slot?.id ?? -1]?.at(-1)
  if (slot === undefined || typeof packed !== 'object' || packed.at !== index - 1 || before.includes('=')) return false
  return misreadName(records, packed) !== undefined && isLeft(attempt(slot.leaf.codec, packed.text ?? ''))
}

export const guesses = (): Guesses => ({
  valuesAfter,
  isMeantForFlag: (records, scope, index) =>
    wantsHints(records.faults) && bareFlagBefore(records, scope, index) !== undefined,
  followsMisreadName,
})
